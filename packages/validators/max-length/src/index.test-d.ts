import { arrayOf } from "@inv/array-of";
import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { maxLength } from "./index.js";

test("maxLength keeps a narrower type", () => {
  expectTypeOf(validateValue(0, [required, isString, maxLength(2)])).toEqualTypeOf<string>();
  expectTypeOf(validateValue(0, [required, arrayOf([required, isString]), maxLength(2)])).toEqualTypeOf<string[]>();
  expectTypeOf(validateValue(0, [required, maxLength(2)])).toEqualTypeOf<string | readonly unknown[]>();
});
