import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isBigInt } from "./index.js";

test("isBigInt narrows the type", () => {
  expectTypeOf(validateValue(0, isBigInt)).toEqualTypeOf<bigint | null | undefined>();
  expectTypeOf(validateValue(0, [required, isBigInt])).toEqualTypeOf<bigint>();
});
