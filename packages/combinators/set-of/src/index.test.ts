import { runInNewContext } from "node:vm";
import { RuleError, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { expect, test } from "vitest";
import { setOf } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

test("accepts sets from any realm, and no imitation", () =>
  checkConformance(setOf(isNumber), {
    accepts: [new Set(), new Set([1, null]), runInNewContext("new Set([1])")],
    rejects: [[1], {}, new Map(), new WeakSet(), Object.create(Set.prototype), { [Symbol.toStringTag]: "Set" }],
    code: "setOf",
    message: "Must be a Set",
  }));

test("errors stand at the position, which does not show the item", () => {
  expect(problems(new Set([1, "hunter2", null]), setOf([required, isNumber]))).toEqual([
    "1: Must be a number",
    "2: Required value is missing",
  ]);
});

test("a changed set is a copy, in which equal items become one", () => {
  const input = new Set([2, "1", 1, "3"]);
  expect([...validateValue(input, setOf(toNumber))]).toEqual([2, 1, 3]);
  expect(input.size).toBe(4);
});

test("a second rule outside a list is a RuleError", () => {
  expect(() => setOf(required, isString)).toThrow(RuleError);
});
