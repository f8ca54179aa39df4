import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isDate } from "./index.js";

test("isDate narrows the type", () => {
  expectTypeOf(validateValue(0, isDate)).toEqualTypeOf<Date | null | undefined>();
  expectTypeOf(validateValue(0, [required, isDate])).toEqualTypeOf<Date>();
});
