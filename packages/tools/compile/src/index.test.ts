import { arrayOf } from "@inv/array-of";
import { tryValidate } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { oneOf } from "@inv/one-of";
import { defineCombinator, defineTransform, defineValidator, RuleError, sameValue, withFlow } from "@inv/protocol";
import { required } from "@inv/required";
import { trim } from "@inv/trim";
import { variant } from "@inv/variant";
import { expect, onTestFinished, test, vi } from "vitest";
import { compile } from "./index.js";

test.each(['"', "'", "`${globalThis.ran = true}`", "\u2028", "\\", "*/", "\n}", "\ud800", "$&"])(
  "the text %j stays text",
  (text) => {
    const rules = variant(text, { [text]: { [text + "2"]: oneOf([text], text) } });
    const validator = compile(rules);
    const [good, bad] = [text, "other"].map((value) => ({ [text]: text, [text + "2"]: value }));
    expect([validator.test(good), validator.test(bad)]).toEqual([true, false]);
    expect(validator.try(bad)).toEqual(tryValidate(bad, rules));
    expect(validator.try(bad).errors[0].message).toBe(text);
    expect(globalThis.ran).toBeUndefined();
  },
);

test("it falls back where generating code is forbidden", async () => {
  vi.resetModules();
  // Test files share modules, and a copy that was refused once stays uncompiled.
  onTestFinished(() => {
    vi.unstubAllGlobals();
    vi.resetModules();
  });
  const fresh = await import("./index.js");
  const refuse = vi.fn(function () {
    throw new EvalError("refused");
  });
  vi.stubGlobal("Function", refuse);
  const validators = [fresh.compile(isString), fresh.compile(isNumber)];
  vi.unstubAllGlobals();
  expect(validators.map((validator) => [validator.compiled, validator.test("a")])).toEqual([
    [false, true],
    [false, false],
  ]);
  expect(refuse).toHaveBeenCalledOnce();
  expect(compile(isString).compiled).toBe(true);
});

test("a reference is resolved when a value first reaches it", () => {
  const resolve = vi.fn(() => isString);
  const validator = compile(arrayOf(lazy(resolve)));
  expect(validator.test([]) && validator.try([]).ok).toBe(true);
  expect(resolve).not.toHaveBeenCalled();
  expect([validator.test(["a"]), validator.try([1]).ok]).toEqual([true, false]);
  expect(resolve).toHaveBeenCalledOnce();
});

test("recursion keeps paths and outputs on both sides of the depth where it leaves direct calls", () => {
  const node = { name: trim, next: lazy(() => node) };
  const pure = { name: isString, next: lazy(() => pure) };
  const chain = (levels, name) => (levels ? { next: chain(levels - 1, name) } : { name });
  for (const rules of [node, pure]) {
    const validator = compile(rules);
    for (const input of [3, 63, 64, 65, 499, 500].flatMap((levels) => [chain(levels, " a "), chain(levels, 1)])) {
      const expected = tryValidate(input, rules);
      expect(validator.try(input)).toEqual(expected);
      expect(validator.test(input)).toBe(expected.ok);
    }
  }
});

test("inlined alternatives run each test once, and word their failure as the step does", () => {
  const isOne = vi.fn((value) => value === 1);
  const rules = either([
    isString,
    defineValidator({ code: "isOne", message: "Must be 1", test: (value) => isOne(value) }),
  ]);
  const result = compile(rules).try(2);
  expect(isOne).toHaveBeenCalledOnce();
  expect(result).toEqual(tryValidate(2, rules));
});

test("a promise from a pure test is a RuleError in every entry point", () => {
  const late = defineValidator({ code: "late", message: "", test: async (_) => true });
  for (const { test: passes, try: attempt } of [compile(late), compile(either([late]))]) {
    expect(() => passes(1)).toThrow(RuleError);
    expect(() => attempt(1)).toThrow(RuleError);
  }
});

test("a flow or an object mode that it does not know is called, not guessed at", () => {
  const doubling = withFlow({ kind: "future" }, () => (value) => value * 2);
  const adapt = (plan) => (plan.run = () => "adapted");
  const validator = compile({
    a: defineCombinator({ code: "double", children: [], build: doubling }),
    b: defineCombinator({
      code: "mode",
      children: [{ rules: { c: required }, objects: () => ({ future: true, adapt }) }],
      build: sameValue,
    }),
  });
  expect(validator.try({ a: 2, b: {} }).value).toEqual({ a: 4, b: "adapted" });
  expect(validator.test({ a: 2, b: {} })).toBe(true);
});

const WIDE = Object.fromEntries([..."abcdefghijklmnopqrstuvwxyz"].map((key) => [key, [isString]]));

test("a function is no object, even with the prototype of one", () => {
  const input = Object.setPrototypeOf(() => {}, Object.prototype);
  const validator = compile(WIDE);
  expect(validator.test(input)).toBe(false);
  expect(validator.try(input).errors).toMatchObject([{ code: "isObject" }]);
});

test("a conversion that fills in a missing value runs once, though a later key fails", () => {
  const convert = vi.fn((_missing) => 1);
  const validator = compile({ id: defineTransform({ code: "nextId", seesMissing: "only", convert }), ...WIDE });
  expect(validator.try({ z: 7 }).errors).toMatchObject([{ path: ["z"] }]);
  expect(convert).toHaveBeenCalledOnce();
});

test("a branch that is no literal is not chosen for an array that has the tag", () => {
  const validator = compile(variant("kind", { any: [], wide: WIDE }));
  const input = Object.assign([], { kind: "any" });
  expect([validator.test({ kind: "any" }), validator.test(input)]).toEqual([true, false]);
  expect(validator.try(input).errors).toMatchObject([{ code: "isObject" }]);
});

test("a default behind a second reference is kept, whether or not that is resolved yet", () => {
  const leaf = { size: defaultTo(1) };
  const node = { ...WIDE, next: lazy(() => node), leaf: lazy(() => leaf) };
  for (const validator of [compile(node), compile(node)]) {
    expect(validator.validate({ next: { next: {} } })).toEqual({ next: { next: {} } });
    expect(validator.validate({ next: { next: { leaf: {} } } })).toEqual({ next: { next: { leaf: { size: 1 } } } });
  }
});
