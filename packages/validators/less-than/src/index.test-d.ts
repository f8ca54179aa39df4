import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { lessThan } from "./index.js";

test("lessThan keeps a narrower type, and otherwise infers what it compares", () => {
  expectTypeOf(validateValue(0, [required, isNumber, lessThan(0)])).toEqualTypeOf<number>();
  expectTypeOf(validateValue(0, [required, lessThan(0n)])).toEqualTypeOf<number | bigint>();
  expectTypeOf(validateValue(0, [required, lessThan(new Date())])).toEqualTypeOf<Date>();
  // @ts-expect-error A string is no limit.
  lessThan("5");
});
