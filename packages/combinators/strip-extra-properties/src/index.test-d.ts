import { allOf } from "@inv/all-of";
import type { Infer, InferInput, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { stripExtraProperties } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("stripExtraProperties infers the declared keys and no others", () => {
  expectTypeOf(output(stripExtraProperties({ a: [required, toNumber] }))).toEqualTypeOf<
    { a: number } | null | undefined
  >();
  expectTypeOf(output(stripExtraProperties([required, { a: [required, isString] }]))).toEqualTypeOf<{ a: string }>();
  expectTypeOf(
    output([
      required,
      { a: [required, isString], b: [required, isString] },
      stripExtraProperties({ a: [required, isString] }),
    ]),
  ).toEqualTypeOf<{ a: string }>();
  expectTypeOf(input([required, stripExtraProperties({ a: [required, toNumber] })])).toEqualTypeOf<{
    a: string | number;
  }>();
});

test("of two literals, a later one adds its keys or narrows to them", () => {
  const text = [required, isString] as const;
  const [a, b, ab] = [{ a: text }, { b: text }, { a: text, b: text }];
  type Both = { a: string; b: string };
  const strip = stripExtraProperties;
  expectTypeOf(output([required, strip([a, b])])).toEqualTypeOf<Both>();
  expectTypeOf(output([required, strip(allOf([a, b]))])).toEqualTypeOf<Both>();
  expectTypeOf(output([required, allOf([strip(a), strip(b)])])).toEqualTypeOf<Both>();
  expectTypeOf(output(strip([required, ab, a]))).toEqualTypeOf<{ a: string }>();
  expectTypeOf(output(strip([ab, a, required]))).toEqualTypeOf<{ a: string }>();
  expectTypeOf(output([required, strip(allOf([ab, a]))])).toEqualTypeOf<{ a: string }>();
  expectTypeOf(output([required, allOf([strip(ab), strip(a)])])).toEqualTypeOf<{ a: string }>();
  expectTypeOf(output([required, strip({ inner: [required, a] }, { deep: true })])).toEqualTypeOf<{
    inner: { a: string };
  }>();
});
