import { arrayOf } from "@inv/array-of";
import { RuleError, testValue, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { min } from "@inv/min";
import { minLength } from "@inv/min-length";
import { notNull } from "@inv/not-null";
import { oneOf } from "@inv/one-of";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { expect, test } from "vitest";
import { not } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

test("accepts what its rules refuse", () =>
  checkConformance(not(oneOf(["root", "admin"])), {
    accepts: ["ada", 5],
    rejects: ["root", "admin"],
    code: "not",
    message: "Must not be one of: 'root', 'admin'",
  }));

test("has a general message where none can be turned around, and takes the caller's", () => {
  const general = ["(root): Must not match the excluded rules"];
  expect(problems("a", not([isString, minLength(1)]))).toEqual(general);
  expect(problems({}, not({}))).toEqual(general);
  expect(problems("a", not(tester(() => true, "Must be good")))).toEqual(general);
  expect(problems("a", not([isString]))).toEqual(["(root): Must not be a string"]);
  expect(problems("a", not(isString, "No text"), { messages: { not: "Nein" } })).toEqual(["(root): No text"]);
});

test("keeps the value, whatever its rules made of it", () => {
  expect(validateValue("7", not([toNumber, min(10)]))).toBe("7");
});

test("sees a missing value exactly when its rules would", () => {
  expect(testValue(undefined, not(isString))).toBe(true);
  expect(testValue(null, not(not(isString)))).toBe(true);
  expect([undefined, null, 1].map((value) => testValue(value, not(required)))).toEqual([true, true, false]);
  expect([undefined, null].map((value) => testValue(value, not(notNull)))).toEqual([false, true]);
});

test("discarded errors do not count", () => {
  expect(problems(new Array(5000).fill(1), not(arrayOf(isString)), { maxErrors: 1 })).toEqual([]);
});

test("too deep a value is no pass", () => {
  const chain = { next: lazy(() => chain) };
  const cycle = {};
  cycle.next = cycle;
  expect(tryValidate(cycle, not(chain)).errors).toMatchObject([{ code: "tooDeep" }]);
});

test("an exception or a mistake is no pass", () => {
  const crash = () => {
    throw new TypeError("crashed");
  };
  expect(() => validateValue(1, not(crash))).toThrow("crashed");
  expect(() =>
    validateValue(
      1,
      not(() => false),
    ),
  ).toThrow(RuleError);
  expect(() => not(isString, isNumber)).toThrow(RuleError);
});

test("turns the title around where the message depends on the value", () => {
  expect(problems(1, not(min(0)))).toEqual(["(root): Must not be at least 0"]);
  expect(problems("a", not(minLength(1)))).toEqual(["(root): Must not have a length of at least 1"]);
});
