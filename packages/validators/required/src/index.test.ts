import { arrayOf } from "@inv/array-of";
import { tryValidate, validateValue } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isNumber } from "@inv/is-number";
import { checkConformance } from "@inv/testing";
import { transform } from "@inv/transform";
import { expect, test } from "vitest";
import { required } from "./index.js";

test("required refuses missing values only", () =>
  checkConformance(required, {
    accepts: [false, 0, "", NaN, [], {}],
    rejects: [undefined, null],
    code: "required",
    message: "Required value is missing",
  }));

test("required refuses an absent key and a hole", () => {
  expect(tryValidate({}, { name: required }).errors).toMatchObject([{ code: "required", path: ["name"] }]);
  expect(tryValidate([1, , 3], arrayOf([required, isNumber])).errors).toMatchObject([{ code: "required", path: [1] }]);
});

test("required is judged when its list ends, wherever it stands", () => {
  const remove = transform(() => undefined);
  for (const rules of [
    [required, defaultTo(5)],
    [defaultTo(5), required],
  ])
    expect(validateValue(undefined, rules)).toBe(5);
  for (const rules of [
    [required, remove],
    [remove, required],
  ])
    expect(tryValidate(5, rules).errors).toMatchObject([{ code: "required" }]);
});
