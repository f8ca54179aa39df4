import type { Infer, InferInput, Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isDate } from "@inv/is-date";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { tupleOf } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("tupleOf infers a tuple, whose last items may be optional", () => {
  expectTypeOf(
    output([
      required,
      tupleOf([
        [required, isString],
        [required, toNumber],
      ]),
    ]),
  ).toEqualTypeOf<[string, number]>();
  expectTypeOf(
    input([
      required,
      tupleOf([
        [required, isString],
        [required, toNumber],
      ]),
    ]),
  ).toEqualTypeOf<[string, string | number]>();
  expectTypeOf(output([required, tupleOf([[required, isString], isNumber, isDate])])).toEqualTypeOf<
    [string, (number | null | undefined)?, (Date | null | undefined)?]
  >();
  expectTypeOf(output([required, tupleOf([isString, [required, isNumber]])])).toEqualTypeOf<
    [string | null | undefined, number]
  >();
  expectTypeOf(output([required, tupleOf([[isNumber, defaultTo(0)]])])).toEqualTypeOf<[number]>();
  expectTypeOf(output([required, tupleOf([])])).toEqualTypeOf<[]>();
  const items = [isString, isNumber];
  expectTypeOf(output([required, tupleOf(items)])).toEqualTypeOf<(string | number | null | undefined)[]>();
});

test("tupleOf infers a rest", () => {
  const rest = [required, toNumber] as const;
  expectTypeOf(output([required, tupleOf([[required, isString]], { rest })])).toEqualTypeOf<[string, ...number[]]>();
  expectTypeOf(input([required, tupleOf([isString], { rest })])).toEqualTypeOf<
    [(string | null | undefined)?, ...(string | number)[]]
  >();
});

test("tupleOf takes rules that refer to themselves", () => {
  type Tree = [string, ...Tree[]];
  const tree = tupleOf([[required, isString]], { rest: [required, lazy<Tree>(() => tree)] });
  expectTypeOf(output([required, tree])).toEqualTypeOf<Tree>();
});
