import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { expectTypeOf, test } from "vitest";
import { required } from "./index.js";

test("required removes the missing values, wherever it stands", () => {
  expectTypeOf(validateValue(0, [required, isString])).toEqualTypeOf<string>();
  expectTypeOf(validateValue(0, [isString, required])).toEqualTypeOf<string>();
  expectTypeOf(validateValue(0, [required, { name: [required, isString] }])).toEqualTypeOf<{ name: string }>();
});
