import { arrayOf } from "@inv/array-of";
import { RuleError, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { when } from "@inv/when";
import { expect, test } from "vitest";
import { withMessage } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

test("replaces any failure", () =>
  checkConformance(withMessage("Give a count", [toNumber, min(1)]), {
    accepts: [1],
    converts: [["2", 2]],
    rejects: ["x", 0],
    code: "withMessage",
    message: "Give a count",
  }));

test("many failures become one, at its own place, and do not count", () => {
  const input = { tags: new Array(5000).fill(1) };
  expect(problems(input, { tags: withMessage("Give tags", arrayOf(isString)) }, { maxErrors: 1 })).toEqual([
    "tags: Give tags",
  ]);
});

test("takes a function of the value, and wins over catalogs and inner messages", () => {
  const rule = withMessage((value) => `Not a ${typeof value}`, withMessage("Inner", isString));
  expect(problems(1, rule, { messages: { withMessage: "A", isString: "B" } })).toEqual(["(root): Not a number"]);
});

test("a required under it is judged when the outer list ends", async () => {
  const rule = [withMessage("Give a name", required), emptyAsMissing];
  await checkConformance(rule, { accepts: ["a"], rejects: ["", undefined, null], message: "Give a name" });
  expect(validateValue(undefined, [withMessage("Give one", required), defaultTo(1)])).toBe(1);
  expect(
    problems("", [
      withMessage(
        "Outer",
        when(() => true, required),
      ),
      emptyAsMissing,
    ]),
  ).toEqual(["(root): Outer"]);
  expect(problems("", [when(() => true, withMessage("Inner", required)), emptyAsMissing])).toEqual(["(root): Inner"]);
});

test("leaves the failures of other rules in the list alone", () => {
  expect(problems(1, [withMessage("Give a name", required), isString])).toEqual(["(root): Must be a string"]);
});

test("is a type check where the failure was one", () => {
  expect(tryValidate(0, either([withMessage("Give text", isString), [isNumber, min(1)]])).errors).toMatchObject([
    { code: "min" },
  ]);
});

test("does not hide that a value is too deep", () => {
  expect(tryValidate([[]], withMessage("Give lists", arrayOf(arrayOf([]))), { maxDepth: 1 }).errors).toMatchObject([
    { code: "tooDeep" },
  ]);
});

test("mistakes are a RuleError", () => {
  for (const message of [undefined, null, isString]) expect(() => withMessage(message, isString)).toThrow(RuleError);
  expect(() => withMessage("Give a name", required, isString)).toThrow(RuleError);
});
