import type { Infer, InferInput, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { variant } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("variant infers a tagged union", () => {
  const shape = variant("kind", { a: { x: [required, toNumber] }, b: {}, c: [] });
  expectTypeOf(output([required, shape])).toEqualTypeOf<{ kind: "a"; x: number } | { kind: "b" } | { kind: "c" }>();
  expectTypeOf(input([required, shape])).toEqualTypeOf<
    { kind: "a"; x: string | number } | { kind: "b" } | { kind: "c" }
  >();
  expectTypeOf(output(variant("kind", { a: { kind: isString, x: [required, isString] } }))).toEqualTypeOf<
    { kind: "a"; x: string } | null | undefined
  >();
  expectTypeOf(
    output([required, variant("kind", { a: variant("mode", { b: { x: [required, isString] } }) })]),
  ).toEqualTypeOf<{ kind: "a"; mode: "b"; x: string }>();
  expectTypeOf(output([required, variant("kind", { a: {}, b: false })])).toEqualTypeOf<{ kind: "a" }>();
  expectTypeOf(
    output([required, variant("kind", { a: [{ x: [required, isString] }, ({ x }: { x: string }) => [x]] })]),
  ).toEqualTypeOf<string[]>();
});

test("pairs infer their tags", () => {
  const rules = variant("v", [
    [1, { a: [required, toNumber] }],
    [true, {}],
    ["x", null],
  ]);
  expectTypeOf(output([required, rules])).toEqualTypeOf<{ v: 1; a: number } | { v: true }>();
  expectTypeOf(input([required, rules])).toEqualTypeOf<{ v: 1; a: string | number } | { v: true }>();
});
