import { arrayOf } from "@inv/array-of";
import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { minLength } from "./index.js";

test("minLength keeps a narrower type", () => {
  expectTypeOf(validateValue(0, [required, isString, minLength(2)])).toEqualTypeOf<string>();
  expectTypeOf(validateValue(0, [required, arrayOf([required, isString]), minLength(2)])).toEqualTypeOf<string[]>();
  expectTypeOf(validateValue(0, [required, minLength(2)])).toEqualTypeOf<string | readonly unknown[]>();
});
