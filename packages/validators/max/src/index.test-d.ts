import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { max } from "./index.js";

test("max keeps a narrower type, and otherwise infers what it compares", () => {
  expectTypeOf(validateValue(0, [required, isNumber, max(0)])).toEqualTypeOf<number>();
  expectTypeOf(validateValue(0, [required, max(0n)])).toEqualTypeOf<number | bigint>();
  expectTypeOf(validateValue(0, [required, max(new Date())])).toEqualTypeOf<Date>();
  // @ts-expect-error A string is no limit.
  max("5");
});
