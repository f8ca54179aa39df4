import { runInNewContext } from "node:vm";
import { validateValueAsync } from "@inv/async";
import { createValidator, RuleError, tryValidate, validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { describe, expect, test, vi } from "vitest";
import { defaultTo } from "./index.js";

const resultOf = <T extends object>(value: T): T => validateValue(undefined, defaultTo(value as object)) as T;

test("defaultTo replaces missing values only", () =>
  checkConformance(defaultTo("x"), {
    accepts: ["", 0, false, NaN, []],
    converts: [
      [undefined, "x"],
      [null, "x"],
    ],
  }));

test.each([0, "", false, null])("%j can be a default", (value) => {
  expect(validateValue({}, { a: defaultTo(value) })).toStrictEqual({ a: value });
});

test("a default satisfies required, and later rules check it", () => {
  expect(validateValue(undefined, [required, defaultTo(1)])).toBe(1);
  expect(tryValidate(undefined, [defaultTo(1), isString]).errors?.[0]?.code).toBe("isString");
});

describe("copies", () => {
  test("each result is fresh", () => {
    const validator = createValidator(defaultTo({ tags: [] }));
    (validator.validate(undefined) as { tags: string[] }).tags.push("a");
    expect(validator.validate(undefined)).toEqual({ tags: [] });
    const empty: never[] = [];
    expect(resultOf(empty)).not.toBe(empty);
  });

  test.each([
    ["this realm", (code: string) => (0, eval)(code)],
    ["another realm", (code: string) => runInNewContext(code)],
  ])("dates, maps and sets from %s are copied deeply", (_realm, evaluate) => {
    const original = evaluate("({ date: new Date(5), map: new Map([['k', [1]]]), set: new Set([{ a: 1 }]) })");
    const copy = resultOf(original);
    expect(copy).toStrictEqual({ date: new Date(5), map: new Map([["k", [1]]]), set: new Set([{ a: 1 }]) });
    expect(copy.date).not.toBe(original.date);
    expect(copy.map.get("k")).not.toBe(original.map.get("k"));
    expect([...copy.set][0]).not.toBe([...original.set][0]);
  });

  test.each([
    new (class Point {})(),
    new (class List extends Array {})(),
    new (class Registry extends Map {})(),
    new (class Day extends Date {})(),
    Object.create(Map.prototype) as object,
    new Uint8Array(1),
    /a/,
  ])("other instances are shared: %#", (instance) => {
    expect(resultOf(instance)).toBe(instance);
    expect(resultOf({ instance }).instance).toBe(instance);
  });

  test("an own __proto__ key stays an own key", () => {
    const copy = resultOf(JSON.parse('{"__proto__": {"admin": true}}') as object);
    expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
    expect(Object.entries(copy)).toEqual([["__proto__", { admin: true }]]);
  });

  test("a missing prototype, symbol keys and holes are kept", () => {
    const key = Symbol("key");
    const original = Object.assign(Object.create(null) as object, { [key]: [1, , 3, ,] });
    const copy = resultOf(original);
    expect(Object.getPrototypeOf(copy)).toBeNull();
    expect(copy[key]).toStrictEqual([1, , 3, ,]);
    expect(copy[key]).not.toBe(original[key]);
  });

  test("cycles and shared parts keep their shape", () => {
    const original: Record<string, unknown> = {};
    original.left = original.right = [original];
    const copy = resultOf(original);
    expect(copy).not.toBe(original);
    expect(copy.left).toBe(copy.right);
    expect((copy.left as unknown[])[0]).toBe(copy);
  });

  test("depth costs no stack", () => {
    type Chain = { next?: Chain };
    let chain: Chain = {};
    for (let level = 0; level < 100_000; level++) chain = { next: chain };
    let depth = 0;
    for (let link = resultOf(chain); link.next; link = link.next) depth++;
    expect(depth).toBe(100_000);
  });
});

describe("factories", () => {
  test("one is called with no arguments for each missing value, and its result is not copied", () => {
    const made = {};
    const factory = vi.fn(() => made);
    const rule = defaultTo(factory);
    expect(validateValue({ b: 1 }, { a: rule, b: rule, c: rule })?.a).toBe(made);
    expect(factory.mock.calls).toEqual([[], []]);
  });

  test("returning nothing is a mistake that names the place", () => {
    const run = () => validateValue({}, { a: defaultTo((() => {}) as never) });
    expect(run).toThrow(RuleError);
    expect(run).toThrow(
      "At a: The factory of defaultTo returned nothing; return the default, or write defaultTo(() => fn) if the function is the default",
    );
  });

  test("a promise is awaited in an async run, and must not resolve to nothing", async () => {
    expect(await validateValueAsync({}, { a: defaultTo(async () => 1) })).toEqual({ a: 1 });
    await expect(validateValueAsync({}, { a: defaultTo((async () => {}) as never) })).rejects.toThrow(
      new RuleError(
        "At a: The factory of defaultTo returned nothing; return the default, or write defaultTo(() => fn) if the function is the default",
      ),
    );
  });

  test("a promise in a sync run is a mistake, and its rejection is handled", async () => {
    expect(() =>
      validateValue(
        null,
        defaultTo(() => Promise.reject(new Error("late"))),
      ),
    ).toThrow(RuleError);
    // Vitest fails the run if a rejection is still unhandled after this turn.
    await new Promise(setImmediate);
  });
});

test.each([[[]], [[undefined]], [[1, 2]], [[isString]], [[defaultTo]]])("bad arguments %# throw", (args) => {
  expect(() => (defaultTo as (...args: unknown[]) => unknown)(...args)).toThrow(RuleError);
});

test("only a constant that JSON can hold is offered as the schema's default", () => {
  for (const value of [0, null, "a", { a: [1, null, true] }]) expect(defaultTo(value).meta?.default).toEqual(value);
  for (const value of [() => 1, NaN, 1n, new Date(0), new Map(), [, 1], { a: undefined }]) {
    expect(defaultTo(value as never).meta).not.toHaveProperty("default");
  }
});
