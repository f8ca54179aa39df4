import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { equals } from "./index.js";

test("equals infers the literal", () => {
  expectTypeOf(validateValue(0, equals("yes"))).toEqualTypeOf<"yes" | null | undefined>();
  expectTypeOf(validateValue(0, [required, equals(true)])).toEqualTypeOf<true>();
  expectTypeOf(validateValue(0, [required, isNumber, equals(1)])).toEqualTypeOf<1>();
  expectTypeOf(validateValue(0, [required, equals(new Date())])).toEqualTypeOf<Date>();
});
