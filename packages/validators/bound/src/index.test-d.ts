import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { bound, lengthBound } from "./index.js";

test("a bound kept in a const list keeps the narrower type", () => {
  const count = [required, isNumber, bound("atLeast", ">=")(0)];
  const name = [required, isString, lengthBound("long", ">=")(2)];
  expectTypeOf(validateValue(0, count)).toEqualTypeOf<number>();
  expectTypeOf(validateValue(0, name)).toEqualTypeOf<string>();
});
