import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { tester } from "./index.js";

test("a type guard narrows, and another predicate keeps the type", () => {
  expectTypeOf(validateValue(0, [required, tester((value): value is "a" => value === "a")])).toEqualTypeOf<"a">();
  expectTypeOf(validateValue(0, [required, isNumber, tester((n) => n > 0)])).toEqualTypeOf<number>();
  expectTypeOf(
    validateValue(
      0,
      tester(() => true),
    ),
  ).toEqualTypeOf<unknown>();
});
