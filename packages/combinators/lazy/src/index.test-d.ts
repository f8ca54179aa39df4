import { arrayOf } from "@inv/array-of";
import type { Infer, InferInput, Rules } from "@inv/core";
import { either } from "@inv/either";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { toNumber } from "@inv/to-number";
import { variant } from "@inv/variant";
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

test("rules may refer to themselves from any depth of a call", () => {
  type Sum = { op: "num" } | { op: "neg"; arg: Sum };
  const tagged = variant("op", { num: {}, neg: { arg: [required, lazy<Sum>(() => tagged)] } });
  expectTypeOf(output([required, tagged])).toEqualTypeOf<Sum>();
  type Nest = string | { inner: Nest };
  const nest = either([isString, { inner: [required, lazy<Nest>(() => nest)] }]);
  expectTypeOf(output([required, nest])).toEqualTypeOf<Nest>();
  type Link = { size: number; next: Link[] };
  const link = stripExtraProperties({
    size: [required, isString, toNumber],
    next: [required, arrayOf([required, lazy<Link>(() => link)])],
  });
  expectTypeOf(output([required, link])).toEqualTypeOf<Link>();
  type Json = string | Json[];
  const json = either([isString, [required, arrayOf([required, lazy<Json>(() => json)])]]);
  expectTypeOf(output([required, json])).toEqualTypeOf<Json>();
});
