import { arrayOf } from "@inv/array-of";
import { tryValidateAsync } from "@inv/async";
import { compile } from "@inv/compile";
import { RuleError, tryValidate, validateValue, ValidationError, type Result, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { deprecated } from "@inv/deprecated";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { toJsonSchema } from "@inv/json-schema";
import { lazy } from "@inv/lazy";
import { metadata } from "@inv/metadata";
import { min } from "@inv/min";
import { compose, fail, path, success } from "@inv/outcome";
import { formatPath, validationResult } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { when } from "@inv/when";
import { describe, expect, test, vi } from "vitest";
import { invariant } from "./index.js";

const summary = (result: Result<unknown>): unknown =>
  result.ok ? { value: result.value } : result.errors.map((error) => `${formatPath(error.path)}: ${error.message}`);

const engines: Record<string, (value: unknown, rules: Rules) => Result<unknown> | Promise<Result<unknown>>> = {
  sync: (value, rules) => tryValidate(value, rules),
  async: (value, rules) => tryValidateAsync(value, rules),
  compiled: (value, rules) => compile(rules).try(value),
};

const MISSING = "(root): Required value is missing";

describe.each(Object.entries(engines))("in the %s engine", (_name, engine) => {
  const run = async (value: unknown, rules: Rules): Promise<unknown> => summary(await engine(value, rules));

  test.each([
    [undefined, { value: 1 }],
    [true, { value: 1 }],
    [success(), { value: 1 }],
    [validationResult({ newValue: 2 }), { value: 1 }],
    [false, ["(root): Must satisfy: Title"]],
    ["", ["(root): Must satisfy: Title"]],
    ["Too late", ["(root): Too late"]],
    [new ValidationError("Own", { path: ["a"] }), ["a: Own"]],
    [compose(fail({ message: "One" }), path("b", fail({ message: "Two" }))), ["(root): One", "b: Two"]],
  ])("a function's result %#, alone or in a nested list", async (result, expected) => {
    const fn = () => result;
    expect(await run(1, invariant("Title", fn))).toEqual(expected);
    expect(await run(1, invariant("Title", [[fn]]))).toEqual(expected);
  });

  test("a function inside another rule still transforms", async () => {
    expect(await run({ a: 1 }, invariant("T", [{ a: () => "new" }]))).toEqual({ value: { a: "new" } });
  });

  test.each([true, false])("outputs chain, and required keeps its meaning (shortCircuit: %s)", async (shortCircuit) => {
    const of = (rules: Rules) => invariant("T", rules, { shortCircuit });
    expect(await run("7", of([toNumber, false, null, min(5)]))).toEqual({ value: 7 });
    expect(await run(undefined, of([required, isString, defaultTo("x")]))).toEqual({ value: "x" });
    expect(await run("", of([required, emptyAsMissing, isNumber]))).toEqual([MISSING]);
    expect(await run("", of([when(() => true, required), emptyAsMissing]))).toEqual([MISSING]);
    expect(await run("", of([emptyAsMissing, isNumber]))).toEqual({ value: undefined });
  });

  test("it skips a missing value when its rules would", async () => {
    const spy = vi.fn();
    expect(await run({}, { a: invariant("T", spy), b: invariant("T", [isString], { input: spy }) })).toEqual({
      value: {},
    });
    expect(spy).not.toHaveBeenCalled();
  });

  test("once it runs on a missing value, so do its children, but not their parts", async () => {
    const input = (user: { name?: unknown }) => user.name;
    expect(await run({}, invariant("T", [invariant("U", isString)], { input }))).toEqual(["(root): Must be a string"]);
    expect(
      await run(
        {},
        invariant("T", (name) => name !== undefined, { input }),
      ),
    ).toEqual(["(root): Must satisfy: T"]);
    expect(await run(null, invariant("T", [invariant("U", () => "Ran"), defaultTo(1)]))).toEqual(["(root): Ran"]);
    expect(await run(null, invariant("T", [defaultTo({}), { a: isString }]))).toEqual({ value: {} });
  });

  test("required stops the children written after it, and no others", async () => {
    const isAdult = (user: { age: number }) => user.age >= 18;
    expect(await run(undefined, invariant("T", [required, isAdult]))).toEqual([MISSING]);
    expect(await run(undefined, invariant("T", [() => "Ran", required, isAdult]))).toEqual(["(root): Ran"]);
    expect(await run(undefined, invariant("T", [() => true, required, isAdult]))).toEqual([MISSING]);
    expect(await run(undefined, invariant("T", [required, isString], { shortCircuit: false }))).toEqual([
      MISSING,
      "(root): Must be a string",
    ]);
  });

  test("an annotation before required does not change which those are", async () => {
    const isAdult = (user: { age: number }) => user.age >= 18;
    const note = metadata({ title: "User" });
    expect(await run(undefined, invariant("T", [note, required, isAdult]))).toEqual([MISSING]);
    expect(await run(undefined, invariant("T", [note, () => "Ran", required, isAdult]))).toEqual(["(root): Ran"]);
  });

  test("a required under a wrapper stops them too", async () => {
    const isAdult = (user: { age: number }) => (user.age >= 18 ? success() : fail({ message: "Must be 18" }));
    const always = (rules: Rules) => when(() => true, rules);
    for (const rules of [[always(required), isAdult], always([required, isAdult]), lazy(() => [required, isAdult])]) {
      expect(await run(undefined, invariant("T", rules))).toEqual([MISSING]);
      expect(await run(undefined, invariant("T", [rules, isString], { mode: "any" }))).toEqual([
        "(root): Must satisfy at least one of:",
      ]);
    }
    const filled = invariant("T", [always(required), isAdult, defaultTo({ age: 18 })]);
    expect(await run(undefined, filled)).toEqual({ value: { age: 18 } });
  });

  test("shortCircuit decides whether a failure ends the list", async () => {
    const rules = [() => "One", () => true, () => "Two"];
    expect(await run(1, invariant("T", rules))).toEqual(["(root): One"]);
    expect(await run(1, invariant("T", rules, { shortCircuit: false }))).toEqual(["(root): One", "(root): Two"]);
  });

  test("input maps what is checked, and not the output", async () => {
    const user = { age: "7" };
    expect((await engine(user, invariant("T", [toNumber, min(5)], { input: (u) => u.age }))).value).toBe(user);
    const sibling = invariant("T", isString, { input: (_, { parent }) => parent.b });
    expect(await run({ a: 1, b: 2 }, { a: sibling, b: [] })).toEqual(["a: Must be a string"]);
  });

  test.each([true, false])("any mode gives the first passing output (shortCircuit: %s)", async (shortCircuit) => {
    const last = vi.fn(() => false);
    const rule = invariant("T", [[toNumber, min(10)], false, isString, last], { mode: "any", shortCircuit });
    expect(await run("7", rule)).toEqual({ value: "7" });
    expect(last).toHaveBeenCalledTimes(shortCircuit ? 0 : 1);
    expect(await run("12", rule)).toEqual({ value: 12 });
    const { errors } = await engine(7, rule);
    expect(errors).toMatchObject([{ code: "invariant", message: "Must satisfy at least one of:" }]);
    expect(errors![0]!.subErrors!.map(({ code }) => code)).toEqual(["min", "isString", "invariant"]);
  });

  test("discarded errors do not count, and a recursive union stays small", async () => {
    const any = (rules: Rules[]) => invariant("T", rules, { mode: "any" });
    expect((await engine(Array(5000).fill(1), any([arrayOf(isString), arrayOf(isNumber)]))).ok).toBe(true);
    const next = lazy(() => tree);
    const tree: Rules = any([
      { next, v: isString },
      { next, v: isNumber },
    ]);
    const nest = (v: unknown) => Array.from({ length: 40 }).reduce((inner) => ({ next: inner, v: 1 }), { v });
    expect((await engine(nest(1), tree)).ok).toBe(true);
    expect(JSON.stringify((await engine(nest(true), tree)).errors).length).toBeLessThan(50_000);
  });
});

test("it conforms", async () => {
  const even = invariant("Even", (n) => n % 2 === 0);
  await checkConformance(even, { accepts: [2], rejects: [3], code: "invariant", message: "Must satisfy: Even" });
  await checkConformance(invariant("Big", [isNumber, min(5)]), { accepts: [5], rejects: [4, "5"] });
  await checkConformance(invariant("Id", [isNumber, isString], { mode: "any" }), { accepts: [1, ""], rejects: [{}] });
});

test("async functions and inputs are awaited, each once", async () => {
  const input = vi.fn(async (id: number) => ({ id }));
  const first = vi.fn(async () => true);
  const rule = invariant("T", [first, async ({ id }) => id > 1 || "Unknown"], { input });
  expect(summary(await tryValidateAsync([2, 1], arrayOf(rule)))).toEqual(["1: Unknown"]);
  expect([input.mock.calls.length, first.mock.calls.length]).toEqual([2, 2]);
  expect(() => tryValidate(1, rule)).toThrow(RuleError);
});

test("a thrown ValidationError is a failure, and any other exception propagates", () => {
  const throwing = (error: unknown) => () => {
    throw error;
  };
  const refuse = throwing(new ValidationError("No"));
  expect(summary(tryValidate(1, invariant("T", refuse)))).toEqual(["(root): No"]);
  expect(summary(tryValidate(1, invariant("T", [], { input: refuse })))).toEqual(["(root): No"]);
  expect(() => validateValue(1, invariant("T", throwing(new TypeError("Bug"))))).toThrow(TypeError);
});

test("a catalog replaces the default message, but not a returned one", () => {
  const rules = { a: invariant("A", () => false), b: invariant("B", () => "Own") };
  const result = tryValidate({ a: 1, b: 1 }, rules, { messages: { invariant: "Verletzt: {title}" } });
  expect(summary(result)).toEqual(["a: Verletzt: A", "b: Own"]);
});

test("a variant retitles and remaps, and leaves the original as it was", () => {
  const adult = invariant("Adult", (age) => age >= 18, { input: (user) => user.age, description: "By law" });
  const driver = invariant(adult, { title: "Adult driver", input: (trip) => trip.driver });
  expect(summary(tryValidate({ driver: { age: 17 } }, driver))).toEqual(["(root): Must satisfy: Adult driver"]);
  expect(tryValidate({ driver: { age: 18 } }, driver).ok).toBe(true);
  expect(summary(tryValidate({ age: 17 }, adult))).toEqual(["(root): Must satisfy: Adult"]);
  expect(driver.meta?.description).toBe("By law");
  expect(tryValidate(1, invariant(invariant("T", [isString, isNumber]), { mode: "any" })).ok).toBe(true);
});

test("JSON Schema carries the title and the description", () => {
  const name = invariant("Name", [required, isString], { description: "As in the passport" });
  expect(toJsonSchema(name)).toMatchObject({ title: "Name", description: "As in the passport", type: "string" });
  const nested = JSON.stringify(toJsonSchema(invariant("Outer", [name, isNumber], { mode: "any" })));
  expect(nested).toMatch(/"title":"Outer".*"title":"Name"/);
  for (const rule of [invariant("T", () => {}), invariant("T", [() => {}]), invariant(name, { input: String })]) {
    expect(() => toJsonSchema(rule)).toThrow(RuleError);
  }
});

test.each([[0], [1], [null], [{}], [["message"]], [new Error("x")]])("a result of %j is a RuleError", (result) => {
  expect(() => tryValidate({ a: 1 }, { a: invariant("T", () => result) })).toThrow(
    /^At a: An invariant's function returned .*; return a message or false to fail/,
  );
});

test.each<[unknown[], RegExp]>([
  [[() => true], /with a title first/],
  [["", isString], /with a title first/],
  [[isString, { title: "T" }], /with a title first/],
  [["T"], /needs a function or rules/],
  [["T", isString, isNumber], /several rules in \[ \]/],
  [["T", isString, {}, {}], /Too many arguments/],
  [["T", isString, { shortcircuit: false }], /no option 'shortcircuit'/],
  [["T", isString, { mode: "some" }], /mode must be "all" or "any"/],
  [["T", isString, { input: "name" }], /input must be a function/],
  [["T", [false], { mode: "any" }], /at least one rule/],
  [["T", [undefined]], /undefined is not a rule/],
  [["T", [arrayOf]], /Call the factory/],
  [[invariant("T", isString), "New"], /Write invariant\(existing/],
])("mistake %# is a RuleError", (args, message) => {
  const run = () => tryValidate(1, (invariant as (...args: unknown[]) => Rules)(...args));
  expect(run).toThrow(RuleError);
  expect(run).toThrow(message);
});

test.each([true, false])("only the branch that gives the output warns (shortCircuit: %s)", (shortCircuit) => {
  const branches = [[deprecated("Lost"), () => false], deprecated("Taken"), deprecated("Spare")];
  const { warnings } = tryValidate(1, invariant("T", branches, { mode: "any", shortCircuit }));
  expect(warnings!.map(({ message }) => message)).toEqual(["Taken"]);
});

test("warnings come through `input`, and from a function's result", () => {
  const late = () => validationResult({ warnings: [new ValidationError("Late")] });
  const rules = invariant("T", [deprecated("Old"), late], { input: (order) => order.date, shortCircuit: false });
  expect(tryValidate({ date: 1 }, rules).warnings!.map(({ message }) => message)).toEqual(["Old", "Late"]);
});

test('an annotation is no alternative of mode "any"', () => {
  const make = () => invariant("It is an id", [isString, metadata({ title: "Id" })], { mode: "any" });
  expect(make).toThrow(RuleError);
  expect(make).toThrow("put it beside the invariant");
});
