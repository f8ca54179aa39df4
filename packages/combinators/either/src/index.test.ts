import { arrayOf } from "@inv/array-of";
import { RuleError, testValue, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { equals } from "@inv/equals";
import { isBoolean } from "@inv/is-boolean";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { mapOf } from "@inv/map-of";
import { min } from "@inv/min";
import { oneOf } from "@inv/one-of";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { expect, test, vi } from "vitest";
import { either } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

const nest = (levels: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown =>
  Array.from({ length: levels }).reduce(wrap, leaf);

function messageOf(value: unknown, rules: Rules): string {
  try {
    validateValue(value, rules);
  } catch (error) {
    return (error as Error).message;
  }
  return "";
}

test("accepts what any branch does", () =>
  checkConformance(either([isString, isNumber]), {
    accepts: ["a", 1],
    rejects: [true, {}],
    code: "either",
    message: "Must satisfy at least one of:",
  }));

test("the first that passes gives the output, and a losing branch leaves no trace", () => {
  const later = vi.fn();
  expect(validateValue("7", either([[toNumber, min(10)], isString]))).toBe("7");
  expect(validateValue("7", either([toNumber, later]))).toBe(7);
  expect(later).not.toHaveBeenCalled();
});

test("lists the errors of all branches under a heading, each once", () => {
  expect(messageOf({ id: true }, { id: either([isString, isNumber, [isString, trim]]) })).toBe(
    [
      "One or more validation errors occurred:",
      " - At id: Must satisfy at least one of:",
      "   - At id: Must be a string",
      "   - At id: Must be a number",
    ].join("\n"),
  );
});

test("reports the only branch that got past its type check", () => {
  expect(problems({ a: 1 }, either([isString, { a: isString }, arrayOf([])]))).toEqual(["a: Must be a string"]);
  expect(problems({ a: 1 }, either([either([isString, isNumber]), { a: isString }]))).toEqual(["a: Must be a string"]);
  expect(problems("c", either([isNumber, [isString, oneOf(["a", "b"])]]))).toEqual([
    "(root): Must be one of: 'a', 'b'",
  ]);
  expect(problems({ a: 1 }, either([{ a: isString }, { a: isBoolean }]))).toEqual([
    "(root): Must satisfy at least one of:",
  ]);
});

test("sees a missing value as its branches do", () => {
  expect(testValue(undefined, either([isString, isNumber]))).toBe(true);
  expect(testValue(undefined, either([[required, isString], isNumber]))).toBe(true);
  expect(
    testValue(
      undefined,
      either([
        [required, isString],
        [required, isNumber],
      ]),
    ),
  ).toBe(false);
});

test("too many errors end only a branch, and discarded ones do not count", () => {
  const numbers = new Array(5000).fill(1);
  expect(problems(numbers, either([arrayOf(isString), arrayOf(isNumber)]))).toEqual([]);
  expect(problems(numbers, arrayOf(either([isString, isNumber])), { maxErrors: 1 })).toEqual([]);
  const { errors } = tryValidate(numbers, either([arrayOf(isString), isString]), { maxErrors: 2 });
  expect(errors.map(({ code }) => code)).toEqual(["isString", "isString", "tooManyErrors"]);
});

test("too deep a value ends the whole run", () => {
  expect(tryValidate([[]], either([arrayOf(arrayOf([])), []]), { maxDepth: 1 }).errors).toMatchObject([
    { code: "tooDeep" },
  ]);
});

test.each([
  ["properties", (rules) => ({ next: rules }), (next) => ({ next })],
  ["items", (rules) => ({ next: arrayOf(rules) }), (next) => ({ next: [next] })],
  ["entries", (rules) => ({ next: mapOf({ value: rules }) }), (next) => ({ next: new Map([[{}, next]]) })],
])("a union that recurses through %s checks each level once for each branch", (_, rulesAround, around) => {
  const count = vi.fn();
  const branch = (tag) => ({ ...rulesAround(lazy(() => node)), tag: [count, equals(tag)] });
  const node = either([branch("a"), branch("b")]);
  const wrap = (next) => ({ ...around(next), tag: "b" });
  expect(testValue(nest(40, { tag: "b" }, wrap), node)).toBe(true);
  expect(count.mock.calls.length).toBeLessThanOrEqual(4 * 41);
  const lines = messageOf(nest(100, { tag: "c" }, wrap), node).split("\n");
  expect(lines.length).toBeLessThan(50);
  expect(lines.some((line) => line.split("next").length === 101 && line.includes("tag"))).toBe(true);
});

test("an error stays small where each branch finds its own faults at every level", () => {
  const left = either([
    { next: lazy(() => left), a: required },
    { next: lazy(() => right), b: required },
  ]);
  const right = either([
    { next: lazy(() => right), c: required },
    { next: lazy(() => left), d: required },
  ]);
  expect(
    messageOf(
      nest(200, {}, (next) => ({ next })),
      left,
    ).split("\n").length,
  ).toBeLessThan(200);
});

test("a dropped branch accepts nothing", () => {
  expect(testValue(1, either([isString, false, null]))).toBe(false);
});

test("mistakes are a RuleError", () => {
  for (const branches of [isString, [], [false]]) expect(() => either(branches)).toThrow(RuleError);
  expect(() => either(isString, isNumber)).toThrow("either([a, b, ...])");
  expect(() => validateValue("a", either([isString, undefined]))).toThrow(RuleError);
});
