import * as inv from "@inv/all";
import { execute, openScope, prepare, prepareVisiting, readOptions } from "@inv/core";
import { attempt } from "@inv/protocol";
import { describe, expect, test } from "vitest";

const { arrayOf, deprecated, either, isNumber, isString, lazy, not, required, warn } = inv;

const pause = async () => {};

const ENGINES = {
  tryValidate: inv.tryValidate,
  createValidator: (value, rules, options) => inv.createValidator(rules, options).try(value),
  compile: (value, rules, options) => inv.compile(rules, options).try(value),
  "compile, with options for the call": (value, rules, options) => inv.compile(rules).try(value, { ...options }),
  async: inv.tryValidateAsync,
  "async, after a wait": (value, rules, options) => inv.tryValidateAsync(value, [pause, rules], options),
};

describe.each(Object.entries(ENGINES))("%s", (_, run) => {
  const warnings = async (...args) =>
    (await run(...args)).warnings?.map(({ path, message }) => [...path, message].join(" "));

  test("a result has no key for warnings unless there are some", async () => {
    expect(await run({}, { a: deprecated() })).toStrictEqual({ ok: true, value: {} });
  });

  test("onWarning gets each, in order, after the run and in the catalog's words", async () => {
    const events = [];
    const rules = { a: deprecated(), b: warn(isString), c: () => void events.push("checked") };
    const options = { messages: { deprecated: "Old" }, onWarning: ({ message }) => events.push(message) };
    await run({ a: 1, b: 1, c: 1 }, rules, options);
    expect(events).toEqual(["checked", "Old", "Must be a string"]);
  });

  test("only the branch that wins leaves its warnings", async () => {
    const rules = either([[deprecated("first"), isString], [deprecated("second"), isNumber], deprecated("third")]);
    expect(await warnings(1, rules)).toEqual(["second"]);
  });

  test("what not excludes leaves none", async () => {
    expect(await warnings(1, not([deprecated("inner"), isString]))).toBeUndefined();
    expect(await warnings(1, not(deprecated("inner")))).toBeUndefined();
  });

  test("a result that alternatives share keeps its warnings for the one that wins", async () => {
    const node = either([
      { next: lazy(() => node), kind: inv.equals("a") },
      { next: lazy(() => node), kind: [inv.equals("b"), deprecated("b")] },
    ]);
    expect(await warnings({ kind: "b", next: { kind: "b", next: { kind: "a" } } }, node)).toEqual([
      "next kind b",
      "kind b",
    ]);
  });

  test("those of branches that lost do not count against the limit", async () => {
    const item = either([[deprecated("lost"), isString], warn(inv.min(5))]);
    const expected = ["3 Must be at least 5", "5 Must be at least 5"];
    expect(await warnings([7, 7, 7, 1, 7, 1, 1], arrayOf(item), { maxErrors: 2 })).toEqual(expected);
  });

  test("an easy combinator passes on those of what passed, and a function rule gives its own", async () => {
    const firstThatFits = inv.combinator((value, apply) => {
      apply(value[0], [deprecated("lost"), isString], 0);
      apply(value[0], deprecated("kept"), 0);
      return inv.validationResult({ warnings: [new inv.ValidationError("own", { path: [1] })] });
    });
    expect(await warnings({ pair: [1, 2] }, { pair: firstThatFits })).toEqual(["pair 0 kept", "pair 1 own"]);
  });

  test("a combinator that knows nothing of them passes on those of a fork that ends without errors", async () => {
    const tryBoth = inv.defineCombinator({
      code: "tryBoth",
      children: [{ rules: [deprecated("lost"), isString] }, { rules: deprecated("kept") }],
      build: (plan) => (value, scope) => (plan.children.forEach((child) => attempt(child, value, scope.fork())), value),
    });
    expect(await warnings(1, tryBoth)).toEqual(["kept"]);
  });

  test("a warning with no path of its own stands where it was given", async () => {
    const build = () => (value, scope) => (scope.warn(new inv.ValidationError("here")), value);
    const rule = inv.defineCombinator({ version: 2, code: "here", children: [], build });
    expect(await warnings({ a: [1] }, { a: arrayOf(rule) })).toEqual(["a 0 here"]);
  });

  test("deep in a value, a warning is a plain error with its whole path", async () => {
    const node = { next: lazy(() => node), old: deprecated() };
    let value = { old: 1 };
    for (let level = 0; level < 40; level++) value = { next: value };
    const [warning] = (await run(value, node)).warnings;
    expect({ ...warning }.path).toEqual([...new Array(40).fill("next"), "old"]);
  });
});

test("the entry points that give no result tell onWarning", () => {
  const heard = [];
  const options = { onWarning: ({ code }) => heard.push(code) };
  const rules = [required, deprecated()];
  inv.validateValue(1, rules, options);
  inv.testValue(1, rules, options);
  for (const validator of [inv.createValidator(rules, options), inv.compile(rules, options)]) {
    validator.validate(1);
    validator.test(1);
  }
  expect(heard).toEqual(new Array(6).fill("deprecated"));
});

test("a view that does not say that it knows warnings refuses them", () => {
  expect(() => prepare(deprecated())).toThrow("version 2; check that it has a function as test or build, or upgrade");
  expect(() => prepareVisiting({ a: warn(isString) }, () => {})).toThrow(inv.RuleError);
  const warns = () => inv.validationResult({ warnings: [new inv.ValidationError("Old")] });
  expect(() => execute(prepare(warns), 1, openScope(readOptions(undefined)))).toThrow("upgrade the view's package");
});
