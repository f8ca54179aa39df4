import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isSafeInteger } from "./index.js";

test("isSafeInteger gives its type", () => {
  expectTypeOf(validateValue(0, [required, isSafeInteger])).toEqualTypeOf<number>();
});
