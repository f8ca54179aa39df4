import type { Infer, Rules } from "@inv/core";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { when } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("when infers what holds on both sides", () => {
  const holds = (): boolean => true;
  expectTypeOf(output([isString, when(holds, required)])).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(output([isString, when(holds, required, required), emptyAsMissing])).toEqualTypeOf<string>();
  expectTypeOf(output([required, when(holds, isString, isNumber)])).toEqualTypeOf<string | number>();
  expectTypeOf(output([required, when(holds, isString)])).toBeUnknown();
  expectTypeOf(output([required, isString, when(holds, toNumber)])).toEqualTypeOf<string | number>();
  expectTypeOf(output([required, { a: isString }, when(holds, { a: required })])).toEqualTypeOf<{
    a?: string | null | undefined;
  }>();
  expectTypeOf(output([required, { a: [required, isString] }, when(holds, { a: toNumber })])).toEqualTypeOf<
    { a: string } | { a: number }
  >();
});
