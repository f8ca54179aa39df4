import { arrayOf } from "@inv/array-of";
import { createValidator, RuleError, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { expect, test, vi } from "vitest";
import { lazy } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

const chain = { size: toNumber, next: lazy(() => chain) };

test("checks and converts at every level", async () => {
  await checkConformance(chain, {
    accepts: [{ size: 1, next: { next: {} } }],
    converts: [[{ next: { next: { size: "3" } } }, { next: { next: { size: 3 } } }]],
    rejects: [{ next: { next: 5 } }],
  });
  expect(problems({ next: { next: 5 } }, chain)).toEqual(["next -> next: Must be an object"]);
});

test("is resolved once, when a value first reaches it", () => {
  const getRules = vi.fn(() => isString);
  const validator = createValidator(arrayOf(lazy(getRules)));
  validator.validate([]);
  expect(getRules).not.toHaveBeenCalled();
  validator.validate(["a", "b"]);
  expect(getRules).toHaveBeenCalledTimes(1);
});

test("sees a missing value as its rules do", () => {
  expect(problems({}, { a: lazy(() => required), b: lazy(() => isString) })).toEqual(["a: Required value is missing"]);
});

test("takes a function that makes new rules on each call", () => {
  const tree = () => ({ name: isString, children: arrayOf(lazy(tree)) });
  expect(problems({ children: [{ children: [{ name: 1 }] }] }, tree())).toEqual([
    "children -> 0 -> children -> 0 -> name: Must be a string",
  ]);
});

test.each([undefined, Infinity])("deep values and cycles are tooDeep, with maxDepth %s", (maxDepth) => {
  const deep = Array.from({ length: 100_000 }).reduce((next) => ({ next }), {});
  const cycle = {};
  cycle.next = cycle;
  const union = either([isString, { next: lazy(() => union) }]);
  for (const value of [deep, cycle]) {
    for (const rules of [chain, union]) {
      expect(tryValidate(value, rules, { maxDepth }).errors.map(({ code }) => code)).toEqual(["tooDeep"]);
      expect(
        createValidator(rules, { maxDepth })
          .try(value)
          .errors.map(({ code }) => code),
      ).toEqual(["tooDeep"]);
    }
  }
});

test("one object under two keys is no cycle, and has errors at both", () => {
  const pair = either([isString, { a: lazy(() => pair), b: lazy(() => pair), n: isNumber }]);
  const good = { n: 1 };
  const bad = { n: "x" };
  expect(problems({ a: good, b: good }, pair)).toEqual([]);
  expect(problems({ a: bad, b: bad }, pair)).toEqual(["a -> n: Must be a number", "b -> n: Must be a number"]);
});

test("nothing is remembered between runs", () => {
  const node = either([isString, { next: lazy(() => node), n: isNumber }]);
  const validator = createValidator(node);
  const input = { next: { n: 1 } };
  expect(validator.test(input)).toBe(true);
  input.next.n = "x";
  expect(validator.test(input)).toBe(false);
});

test("mistakes are a RuleError", () => {
  for (const getRules of [{}, isString, arrayOf]) expect(() => lazy(getRules)).toThrow(RuleError);
  expect(() =>
    validateValue(
      1,
      lazy(() => undefined),
    ),
  ).toThrow(RuleError);
  const circle = either([lazy(() => circle), isString]);
  expect(() => validateValue("a", circle)).toThrow("lazy() leads back to itself");
});

test("a function that gives a promise is a mistake", () => {
  for (const getRules of [async () => isString, () => Promise.reject(new Error("Not found"))]) {
    const run = () => validateValue("a", lazy(getRules));
    expect(run).toThrow(RuleError);
    expect(run).toThrow("The function of lazy(() => rules) must not be async");
  }
  expect(
    validateValue(
      { then: "a" },
      lazy(() => ({ then: isString })),
    ),
  ).toEqual({ then: "a" });
});
