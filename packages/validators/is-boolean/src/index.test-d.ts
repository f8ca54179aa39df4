import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isBoolean } from "./index.js";

test("isBoolean narrows the type", () => {
  expectTypeOf(validateValue(0, isBoolean)).toEqualTypeOf<boolean | null | undefined>();
  expectTypeOf(validateValue(0, [required, isBoolean])).toEqualTypeOf<boolean>();
});
