import type { Infer, InferInput, Rules } from "@inv/core";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { setOf } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("setOf infers a Set", () => {
  expectTypeOf(output(setOf([required, toNumber]))).toEqualTypeOf<Set<number> | null | undefined>();
  expectTypeOf(input([required, setOf([required, toNumber])])).toEqualTypeOf<Set<string | number>>();
});
