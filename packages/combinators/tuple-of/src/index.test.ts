import { RuleError, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isBoolean } from "@inv/is-boolean";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { tupleOf } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

const entry = tupleOf([[required, isString], toNumber]);

test("accepts arrays only", () =>
  checkConformance(entry, {
    accepts: [["a", 1], ["a"], ["a", null], runInNewContext('["a", 1]')],
    converts: [
      [
        ["a", "1"],
        ["a", 1],
      ],
    ],
    rejects: ["a", { 0: "a", length: 1 }],
    code: "tupleOf",
    message: "Must be an array",
  }));

test("agrees with its schema on length", () =>
  checkConformance(tupleOf([isString, [required, isNumber], isBoolean]), {
    accepts: [
      [null, 1],
      ["a", 1, true],
    ],
    rejects: [[], ["a"], ["a", null], ["a", 1, true, 0]],
  }));

test("what a short array lacks is missing", () => {
  expect(problems([], entry)).toEqual(["0: Required value is missing"]);
  expect(validateValue([], tupleOf([isString, defaultTo(1), isString]))).toStrictEqual([undefined, 1]);
});

test("a long array fails once, and its items are still checked", () => {
  expect(problems([5, 1, 2, 3], entry)).toEqual(["(root): Must have at most 2 items", "0: Must be a string"]);
  expect(problems([1], tupleOf([]))).toEqual(["(root): Must have at most 0 items"]);
  const sparse = Object.assign(["a", "1"], { length: 2 ** 32 - 1 });
  expect(tryValidate(sparse, entry).errors).toMatchObject([{ code: "tupleOf", params: { limit: 2 } }]);
});

test("a dropped rule keeps its position", () => {
  expect(problems([1, 2], tupleOf([false, isString]))).toEqual(["1: Must be a string"]);
});

test("mistakes are a RuleError that names the position", () => {
  expect(() => tupleOf(isString)).toThrow(RuleError);
  expect(() => validateValue([], tupleOf([isString, undefined]))).toThrow(/^At 1: /);
});

test("further items must pass the rest", async () => {
  await checkConformance(tupleOf([[required, isString]], { rest: [required, isNumber] }), {
    accepts: [["a"], ["a", 1, 2]],
    rejects: [[], [1], ["a", 1, "b"], ["a", null], "a"],
  });
  await checkConformance(tupleOf([isString, defaultTo(0)], { rest: toNumber }), {
    converts: [
      [["a"], ["a", 0]],
      [
        ["a", 1, 2, "3", 4],
        ["a", 1, 2, 3, 4],
      ],
    ],
  });
  expect(
    tryValidate(["a", "b", 1, "c"], tupleOf([isString], { rest: isNumber })).errors.map(({ path }) => path),
  ).toEqual([[1], [3]]);
});

test("a mistake in the rest is a RuleError", () => {
  for (const options of [isString, [], null, { others: isString }, { rest: false }, { rest: undefined }]) {
    expect(() => tryValidate([], tupleOf([], options))).toThrow(RuleError);
  }
});
