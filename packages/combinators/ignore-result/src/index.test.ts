import { RuleError, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { expect, test } from "vitest";
import { ignoreResult } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

test("keeps the value, and reports the failures", () =>
  checkConformance(ignoreResult([toNumber, min(1)]), { accepts: ["7", 7], rejects: ["0", 0], code: "min" }));

test("keeps an object whose parts would change", () =>
  checkConformance(ignoreResult({ a: trim }), { accepts: [{ a: " a " }], rejects: [{ b: 1 }] }));

test("sees a missing value as its rules do, and a default in it fills nothing", () => {
  expect(problems(null, ignoreResult(required))).toEqual(["(root): Required value is missing"]);
  expect(validateValue({}, { a: ignoreResult([required, defaultTo(1)]) })).toStrictEqual({});
});

test("a second rule outside a list is a RuleError", () => {
  expect(() => ignoreResult(required, isString)).toThrow(RuleError);
});
