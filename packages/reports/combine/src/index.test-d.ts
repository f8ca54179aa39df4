import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { combine, combineWithReducer, type Verdict } from "./index.js";

test("combine gives a verdict, and as a rule infers what its rules do", () => {
  const name = combine(required, isString);
  expectTypeOf(name(1)).toEqualTypeOf<Verdict>();
  expectTypeOf(validateValue({}, [required, { name }])).toEqualTypeOf<{ name: string }>();
});

test("combineWithReducer gives the type of its initial value", () => {
  const count = combineWithReducer([required, isString], (sum, { error }) => sum + Number(error), 0);
  expectTypeOf(count(1)).toEqualTypeOf<number>();
  expectTypeOf(validateValue("", count)).toEqualTypeOf<string>();
  // @ts-expect-error The initial value is needed.
  combineWithReducer([required], (sum: number) => sum);
});
