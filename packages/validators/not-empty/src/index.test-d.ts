import { arrayOf } from "@inv/array-of";
import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { notEmpty } from "./index.js";

test("notEmpty keeps a narrower type", () => {
  expectTypeOf(validateValue(0, [required, isString, notEmpty])).toEqualTypeOf<string>();
  expectTypeOf(validateValue(0, [required, arrayOf([required, isNumber]), notEmpty])).toEqualTypeOf<number[]>();
  expectTypeOf(validateValue(0, [required, notEmpty])).toEqualTypeOf<string | object>();
});
