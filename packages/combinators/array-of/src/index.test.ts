import { runInNewContext } from "node:vm";
import { RuleError, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { expect, test } from "vitest";
import { arrayOf } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

test("accepts arrays only, from any realm", () =>
  checkConformance(arrayOf(isString), {
    accepts: [[], ["a", null], runInNewContext('["a"]')],
    rejects: ["ab", { 0: "a", length: 1 }, new Set(["a"]), new Uint8Array(1)],
    code: "arrayOf",
    message: "Must be an array",
  }));

test("copies only when an item changes", () =>
  checkConformance(arrayOf(toNumber), {
    accepts: [[1, 2]],
    converts: [[Object.freeze([1, "2"]), [1, 2]]],
    rejects: [["x"]],
  }));

test("reports every item, and a hole is a missing value", () => {
  expect(problems([1, , 3], arrayOf([required, isNumber]))).toEqual(["1: Required value is missing"]);
  expect(problems(["a", 2, "c"], arrayOf(isNumber))).toEqual(["0: Must be a number", "2: Must be a number"]);
  expect(validateValue([1, , 3], arrayOf(defaultTo(0)))).toEqual([1, 0, 3]);
});

test("required items do not make the array required", () => {
  expect(problems(undefined, arrayOf(required))).toEqual([]);
});

test("many errors stop at the limit, unless it is lifted", () => {
  const items = new Array(200_000).fill("a");
  const { errors } = tryValidate(items, arrayOf(isNumber));
  expect([errors!.length, errors!.at(-1)!.code]).toEqual([1001, "tooManyErrors"]);
  expect(tryValidate(items, arrayOf(isNumber), { maxErrors: Infinity }).errors).toHaveLength(200_000);
});

test("mistakes are a RuleError", () => {
  expect(() => validateValue([], arrayOf)).toThrow("arrayOf(rules)");
  expect(() => arrayOf(required, isString)).toThrow(RuleError);
  expect(() => validateValue([], arrayOf())).toThrow(RuleError);
});
