import type { Infer, InferInput, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { stripExtraProperties } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("stripExtraProperties infers the declared keys and no others", () => {
  expectTypeOf(output(stripExtraProperties({ a: [required, toNumber] }))).toEqualTypeOf<
    { a: number } | null | undefined
  >();
  expectTypeOf(output(stripExtraProperties([required, { a: [required, isString] }]))).toEqualTypeOf<{ a: string }>();
  expectTypeOf(
    output([
      required,
      { a: [required, isString], b: [required, isString] },
      stripExtraProperties({ a: [required, isString] }),
    ]),
  ).toEqualTypeOf<{ a: string }>();
  expectTypeOf(input([required, stripExtraProperties({ a: [required, toNumber] })])).toEqualTypeOf<{
    a: string | number;
  }>();
});
