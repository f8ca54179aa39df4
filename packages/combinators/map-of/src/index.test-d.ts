import type { Infer, InferInput, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { mapOf } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("mapOf infers a Map", () => {
  expectTypeOf(output([required, mapOf({ key: [required, isString], value: [required, toNumber] })])).toEqualTypeOf<
    Map<string, number>
  >();
  expectTypeOf(input([required, mapOf({ key: [required, isString], value: [required, toNumber] })])).toEqualTypeOf<
    Map<string, string | number>
  >();
  expectTypeOf(output([required, mapOf({ value: isString })])).toEqualTypeOf<Map<unknown, string | null | undefined>>();
});
