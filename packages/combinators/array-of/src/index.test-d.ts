import type { Infer, InferInput, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { arrayOf } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("arrayOf infers an array of its items", () => {
  expectTypeOf(output(arrayOf([required, isString]))).toEqualTypeOf<string[] | null | undefined>();
  expectTypeOf(output([required, arrayOf(isString)])).toEqualTypeOf<(string | null | undefined)[]>();
  expectTypeOf(output([required, arrayOf([required, toNumber])])).toEqualTypeOf<number[]>();
  expectTypeOf(input([required, arrayOf([required, toNumber])])).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(output([required, arrayOf([])])).toEqualTypeOf<unknown[]>();
});
