import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isInteger } from "./index.js";

test("isInteger narrows the type", () => {
  expectTypeOf(validateValue(0, isInteger)).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(validateValue(0, [required, isInteger])).toEqualTypeOf<number>();
});
