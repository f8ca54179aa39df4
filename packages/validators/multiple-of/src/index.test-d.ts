import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { multipleOf } from "./index.js";

test("multipleOf keeps a narrower type", () => {
  expectTypeOf(validateValue(0, [required, isNumber, multipleOf(0.01)])).toEqualTypeOf<number>();
  expectTypeOf(validateValue(0, [required, multipleOf(2n)])).toEqualTypeOf<number | bigint>();
});
