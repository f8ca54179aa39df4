import type { Infer, InferInput, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { allowExtraProperties } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("allowExtraProperties infers the declared keys", () => {
  expectTypeOf(output([required, allowExtraProperties({ a: [required, toNumber] })])).toEqualTypeOf<{ a: number }>();
  expectTypeOf(output(allowExtraProperties([required, { a: [required, isString] }]))).toEqualTypeOf<{ a: string }>();
  expectTypeOf(input([required, allowExtraProperties({ a: [required, toNumber] })])).toEqualTypeOf<{
    a: string | number;
  }>();
});
