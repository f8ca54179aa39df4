import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isNumber } from "./index.js";

test("isNumber narrows the type", () => {
  expectTypeOf(validateValue(0, isNumber)).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(validateValue(0, [required, isNumber])).toEqualTypeOf<number>();
});
