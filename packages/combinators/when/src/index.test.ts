import { arrayOf } from "@inv/array-of";
import { compile } from "@inv/compile";
import { RuleError, testValue, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { formatPath, ValidationError } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { transform } from "@inv/transform";
import { trim } from "@inv/trim";
import { expect, test, vi } from "vitest";
import { when } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

const yes = () => true;
const no = () => false;
const MISSING = ["(root): Required value is missing"];

test("runs one side or the other", () =>
  checkConformance(
    when((value) => typeof value === "string", trim, isNumber),
    {
      accepts: [1, "a"],
      converts: [[" a ", "a"]],
      rejects: [true],
      code: "isNumber",
    },
  ));

test("the predicate is given the context", () => {
  const form = { kind: isString, company: when((_, { parent, data }) => parent.kind === data, required) };
  expect(problems({ kind: "firm" }, form, { data: "firm" })).toEqual(["company: Required value is missing"]);
  expect(problems({ kind: "person" }, form, { data: "firm" })).toEqual([]);
});

test("sees a missing value exactly when a branch would", () => {
  const predicate = vi.fn(yes);
  expect(problems(undefined, when(predicate, { a: isString }))).toEqual([]);
  expect(predicate).not.toHaveBeenCalled();
  expect(problems(undefined, when(predicate, required))).toEqual(MISSING);
  expect(predicate).toHaveBeenCalledTimes(1);
  expect(validateValue(undefined, when(no, isString, defaultTo(1)))).toBe(1);
});

test("a required under it is judged when the outer list ends", async () => {
  await checkConformance([when(yes, required), emptyAsMissing], { accepts: ["a"], rejects: [""], code: "required" });
  expect(validateValue(undefined, [when(yes, required), defaultTo(1)])).toBe(1);
  expect(problems("", [when(no, required), emptyAsMissing])).toEqual([]);
  expect(problems("", [when(no, [], when(yes, [required, isString])), emptyAsMissing])).toEqual(MISSING);
  expect(problems(undefined, [required, when(yes, required), when(yes, required)])).toEqual(MISSING);
});

test("a required in a part, or in an alternative, does not wait for the outer list", () => {
  expect(problems({}, [when(yes, [required, { a: when(yes, required) }]), transform(() => 1)])).toEqual([
    "a: Required value is missing",
  ]);
  expect(problems("", [when(yes, [required, either([when(no, required)])]), emptyAsMissing])).toEqual(MISSING);
});

test("only the literals directly in a branch allow extra keys", () => {
  expect(testValue({ a: "x", b: 1 }, when(yes, [required, { a: isString }]))).toBe(true);
  expect(testValue({ a: "x", b: 1 }, when(no, [], { a: isString }))).toBe(true);
  expect(testValue({ a: { b: 1 } }, when(yes, { a: {} }))).toBe(false);
  expect(testValue({ b: 1 }, when(yes, either([{}])))).toBe(false);
});

test("mistakes are a RuleError", () => {
  for (const predicate of [true, isString, arrayOf]) expect(() => when(predicate, required)).toThrow(RuleError);
  expect(() => validateValue(1, when(yes))).toThrow(RuleError);
  expect(() => validateValue(1, when(yes, [], undefined))).toThrow(RuleError);
  expect(() =>
    validateValue(
      1,
      when(async () => true, isString),
    ),
  ).toThrow(RuleError);
});

test("reports a ValidationError that the predicate throws, and runs neither side", () => {
  const side = vi.fn();
  const refuse = (): never => {
    throw new ValidationError("Must be known");
  };
  const rules = { a: when(refuse, side, side) };
  const errors = [{ path: ["a"], message: "Must be known" }];
  expect(tryValidate({ a: 1 }, rules).errors).toMatchObject(errors);
  expect(compile(rules).try({ a: 1 }).errors).toMatchObject(errors);
  expect(side).not.toHaveBeenCalled();
});

test("a class as the predicate is a mistake", () => {
  expect(() => when(Date, [])).toThrow("A class is no predicate");
});
