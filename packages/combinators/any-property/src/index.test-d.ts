import type { Infer, InferInput, Rules } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { minLength } from "@inv/min-length";
import { oneOf } from "@inv/one-of";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { anyProperty } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("anyProperty infers a dictionary", () => {
  expectTypeOf(output([required, anyProperty({ value: [required, isNumber] })])).toEqualTypeOf<
    Record<string, number>
  >();
  expectTypeOf(output([required, anyProperty({})])).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(output([required, anyProperty({ key: minLength(1), value: [required, toNumber] })])).toEqualTypeOf<
    Record<string, number>
  >();
  expectTypeOf(output([required, anyProperty({ key: oneOf(["a", "b"]), value: [required, isNumber] })])).toEqualTypeOf<{
    a?: number;
    b?: number;
  }>();
  expectTypeOf(output([required, anyProperty({ key: toNumber, value: [required, isString] })])).toEqualTypeOf<
    Record<number, string>
  >();
  expectTypeOf(input([required, anyProperty({ key: toNumber, value: [required, toNumber] })])).toEqualTypeOf<
    Record<string, string | number>
  >();
  // @ts-expect-error The rules go under `value`.
  anyProperty({ values: isString });
});

test("the rules for keys are given strings", () => {
  const value = [required, isString];
  const numbers = [required, anyProperty({ key: oneOf([1, 2]), value })];
  expectTypeOf(output(numbers)).toEqualTypeOf<Record<string, never>>();
  expectTypeOf(input(numbers)).toEqualTypeOf<Record<string, never>>();
  expectTypeOf(output([required, anyProperty({ key: isNumber, value })])).toEqualTypeOf<Record<string, never>>();
  expectTypeOf(output([required, anyProperty({ key: oneOf([1, "a"]), value })])).toEqualTypeOf<{ a?: string }>();
  expectTypeOf(output([required, anyProperty({ key: [toNumber, oneOf([1, 2])], value })])).toEqualTypeOf<{
    1?: string;
    2?: string;
  }>();
});
