import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { min } from "./index.js";

test("min keeps a narrower type, and otherwise infers what it compares", () => {
  expectTypeOf(validateValue(0, [required, isNumber, min(0)])).toEqualTypeOf<number>();
  expectTypeOf(validateValue(0, [required, min(0n)])).toEqualTypeOf<number | bigint>();
  expectTypeOf(validateValue(0, [required, min(new Date())])).toEqualTypeOf<Date>();
  // @ts-expect-error A string is no limit.
  min("5");
});
