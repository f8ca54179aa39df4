import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isInstanceOf } from "./index.js";

abstract class Shape {
  abstract area: number;
}
class Token {
  private constructor(readonly text: string) {}
}

test("isInstanceOf infers the instance", () => {
  expectTypeOf(validateValue(0, isInstanceOf(RangeError))).toEqualTypeOf<RangeError | null | undefined>();
  expectTypeOf(validateValue(0, [required, isInstanceOf(Shape)])).toEqualTypeOf<Shape>();
  expectTypeOf(validateValue(0, [required, isInstanceOf(Token)])).toEqualTypeOf<Token>();
  expectTypeOf(validateValue(0, [required, isInstanceOf(Set)])).toEqualTypeOf<Set<unknown>>();
  expectTypeOf(validateValue(0, [required, isInstanceOf(Map)])).toEqualTypeOf<Map<unknown, unknown>>();
  // @ts-expect-error An instance is no class.
  isInstanceOf(new Date());
});
