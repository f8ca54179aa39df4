import { arrayOf } from "@inv/array-of";
import type { Infer, InferInput, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { lazy } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("lazy infers the type that it is given, or else that of its rules", () => {
  type Tree = { name: string; children?: Tree[] | null | undefined };
  const tree = { name: [required, isString], children: arrayOf([required, lazy<Tree>(() => tree)]) };
  expectTypeOf(output([required, tree])).toEqualTypeOf<Tree>();
  expectTypeOf(output(lazy(() => [required, toNumber]))).toEqualTypeOf<number>();
  expectTypeOf(input(lazy(() => [required, toNumber]))).toEqualTypeOf<string | number>();
  type Chain = { size: number; next?: Chain | null | undefined };
  type ChainInput = { size: string | number; next?: ChainInput | null | undefined };
  const chain = { size: [required, toNumber], next: lazy<Chain, ChainInput>(() => chain) };
  expectTypeOf(output([required, chain])).toEqualTypeOf<Chain>();
  expectTypeOf(input([required, chain])).toEqualTypeOf<ChainInput>();
});
