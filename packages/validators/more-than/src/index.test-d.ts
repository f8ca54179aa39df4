import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { moreThan } from "./index.js";

test("moreThan keeps a narrower type, and otherwise infers what it compares", () => {
  expectTypeOf(validateValue(0, [required, isNumber, moreThan(0)])).toEqualTypeOf<number>();
  expectTypeOf(validateValue(0, [required, moreThan(0n)])).toEqualTypeOf<number | bigint>();
  expectTypeOf(validateValue(0, [required, moreThan(new Date())])).toEqualTypeOf<Date>();
  // @ts-expect-error A string is no limit.
  moreThan("5");
});
