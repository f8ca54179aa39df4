import type { Infer, InferInput, Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { ignoreResult } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("ignoreResult infers what its rules accept, not what they give", () => {
  expectTypeOf(output([required, ignoreResult(toNumber)])).toEqualTypeOf<string | number>();
  expectTypeOf(output([required, isString, ignoreResult(toNumber)])).toEqualTypeOf<string>();
  expectTypeOf(output(ignoreResult([required, isString]))).toEqualTypeOf<string>();
  expectTypeOf(output(ignoreResult([required, isString, defaultTo("a")]))).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(output([required, toNumber, ignoreResult(min(0))])).toEqualTypeOf<number>();
  expectTypeOf(input([required, toNumber, ignoreResult(isNumber)])).toEqualTypeOf<string | number>();
  expectTypeOf(output([required, ignoreResult({ a: [required, toNumber] })])).toEqualTypeOf<{ a: string | number }>();
});
