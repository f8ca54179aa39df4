import { arrayOf } from "@inv/array-of";
import { createValidator, RuleError, testValue, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { checkConformance } from "@inv/testing";
import { variant } from "@inv/variant";
import { when } from "@inv/when";
import { expect, test } from "vitest";
import { partial } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

const home = { city: [required, isString], zip: defaultTo("0") };
const user = {
  name: [required, isString],
  role: [isString, defaultTo("user")],
  home: [required, home],
  past: arrayOf(home),
};

test("an absent key passes and gets no default, while null is still missing", () =>
  checkConformance(partial(user), {
    accepts: [{}, { name: "Ada" }, { name: undefined }],
    converts: [[{ role: null }, { role: "user" }]],
    rejects: [{ name: null }, { home: {} }, { past: [{}] }],
    code: "required",
  }));

test("deep holds at every level, through arrays and recursion", async () => {
  await checkConformance(partial(user, { deep: true }), {
    accepts: [{ home: {} }, { past: [{}] }],
    rejects: [{ home: { city: null } }, { home: { other: 1 } }],
  });
  const chain = { name: required, next: lazy(() => chain) };
  expect(problems({ next: { next: {} } }, partial(chain, { deep: true }))).toEqual([]);
  expect(problems({ next: {} }, partial(chain))).toEqual(["next -> name: Required value is missing"]);
});

test("what is present is checked as before", () => {
  expect(problems({ name: 5 }, partial(user))).toEqual(["name: Must be a string"]);
  expect(testValue({ name: "" }, partial({ name: [required, emptyAsMissing] }))).toBe(false);
  expect(testValue({ other: 1 }, partial(user))).toBe(false);
});

test("the object itself, and the tag of a variant, stay required", () => {
  expect(testValue(undefined, partial([required, user]))).toBe(false);
  const shape = partial(variant("kind", { a: { x: required } }));
  expect([testValue({ kind: "a" }, shape), testValue({}, shape)]).toEqual([true, false]);
});

test("combines with other wrappers", () => {
  expect(validateValue({ other: 1 }, partial(stripExtraProperties(user)))).toEqual({});
  expect(createValidator(partial({ a: when(() => true, required) })).test({})).toBe(true);
  expect(testValue({}, partial(createValidator(user)))).toBe(true);
});

test("mistakes are a RuleError", () => {
  for (const options of [isString, true, { deep: 1 }, { name: isString }])
    expect(() => partial(user, options)).toThrow(RuleError);
});
