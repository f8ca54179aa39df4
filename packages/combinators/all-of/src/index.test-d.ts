import type { Infer, InferInput, Rules } from "@inv/core";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { min } from "@inv/min";
import { minLength } from "@inv/min-length";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { expectTypeOf, test } from "vitest";
import { allOf } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("allOf infers what its branches give in turn", () => {
  expectTypeOf(output(allOf([required, minLength(1), isString]))).toEqualTypeOf<string>();
  expectTypeOf(output([required, allOf([trim, toNumber, min(0)])])).toEqualTypeOf<number>();
  expectTypeOf(input([required, allOf([toNumber, min(0)])])).toEqualTypeOf<string | number>();
  expectTypeOf(output(allOf([required, isString, emptyAsMissing]))).toEqualTypeOf<string | undefined>();
  expectTypeOf(output([required, isString, allOf([])])).toEqualTypeOf<string>();
});

test("allOf takes rules that refer to themselves", () => {
  interface Chain {
    next: Chain;
  }
  const chain = allOf([required, { next: [required, lazy<Chain>(() => chain)] }]);
  expectTypeOf(output(chain).next).toEqualTypeOf<Chain>();
  const stripped = allOf([
    stripExtraProperties({ next: [required, lazy<Chain>(() => stripped)] }),
    stripExtraProperties({ a: isString }),
  ]);
  expectTypeOf(output([required, stripped]).next).toEqualTypeOf<Chain>();
});
