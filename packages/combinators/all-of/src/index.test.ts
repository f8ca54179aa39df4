import { allowExtraProperties } from "@inv/allow-extra-properties";
import { RuleError, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { matchesFormat } from "@inv/matches-format";
import { min } from "@inv/min";
import { minLength } from "@inv/min-length";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { expect, test } from "vitest";
import { allOf } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

const password = allOf([minLength(4), matchesFormat(/\d/, "Must have a digit")]);

test("passes what every branch passes", () =>
  checkConformance(password, { accepts: ["abc1"], rejects: ["a1", "abcd", 5] }));

test("reports every failure, in order", () => {
  expect(tryValidate("a", password).errors.map(({ code }) => code)).toEqual(["minLength", "matchesFormat"]);
});

test("each branch is given the output of the last one that passed", () => {
  expect(validateValue(" 7 ", allOf([trim, toNumber, min(5)]))).toBe(7);
  const both = allOf([allowExtraProperties({ a: toNumber }), allowExtraProperties({ b: toNumber })]);
  expect(validateValue({ a: "1", b: "2" }, both)).toEqual({ a: 1, b: 2 });
  expect(tryValidate("7", allOf([[toNumber, min(10)], isString])).errors.map(({ code }) => code)).toEqual(["min"]);
});

test("sees a missing value as its branches do", () => {
  expect(problems(undefined, password)).toEqual([]);
  expect(problems(undefined, allOf([required, isString]))).toEqual(["(root): Required value is missing"]);
  expect(validateValue(undefined, allOf([defaultTo(1), required]))).toBe(1);
});

test("dropped branches check nothing", () => checkConformance(allOf([false, null]), { accepts: [1, "a"] }));

test("mistakes are a RuleError", () => {
  expect(() => allOf(isString)).toThrow(RuleError);
  expect(() => allOf([isString], isNumber)).toThrow(RuleError);
  expect(() => validateValue(1, allOf([isNumber, , isNumber]))).toThrow(RuleError);
});
