import { allowExtraProperties } from "@inv/allow-extra-properties";
import { ValidationError, type Infer, type Rules } from "@inv/core";
import { isPlainObject } from "@inv/is-plain-object";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { transform } from "@inv/transform";
import { when } from "@inv/when";
import { expectTypeOf, test } from "vitest";
import { variant } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare const flag: boolean;

const text = [required, isString];
const toY = transform(() => ({ y: 1 }));

test("a branch that replaces the object has only what the replacement has", () => {
  expectTypeOf(output([required, variant("k", { a: [{ x: text }, toY], b: {} })])).toEqualTypeOf<
    { y: number } | { k: "b" }
  >();
  expectTypeOf(output([required, variant("k", { a: () => ({ y: 1 }) })])).toEqualTypeOf<{ y: number }>();
  expectTypeOf(output([required, variant("k", { a: stripExtraProperties([{}, toY]) })])).toEqualTypeOf<{ y: number }>();
  expectTypeOf(output([required, variant("k", { a: [{}, when(() => flag, toY)] })])).not.toExtend<{ k: "a" }>();
  expectTypeOf(output([required, variant("k", { a: transform((value) => value.x) })])).toBeUnknown();
});

test("a branch that only checks keeps the tag", () => {
  const check = () => (flag ? new ValidationError("Must be other") : undefined);
  expectTypeOf(output([required, variant("k", { a: [{ x: text }, check] })])).toEqualTypeOf<{ k: "a"; x: string }>();
  expectTypeOf(output([required, variant("k", { a: lazy<{ x: string }>(() => ({ x: text })) })])).toEqualTypeOf<{
    k: "a";
    x: string;
  }>();
  expectTypeOf(output([required, variant("k", { a: {} as Rules })])).toEqualTypeOf<{ k: "a" }>();
});

test("keys that were declared before it are kept, unless a branch drops them", () => {
  const shape = variant("k", { a: allowExtraProperties({ x: text }), b: [], c: stripExtraProperties({}), d: toY });
  expectTypeOf(output([required, allowExtraProperties({ id: text }), shape])).toEqualTypeOf<
    { id: string; k: "a"; x: string } | { id: string; k: "b" } | { k: "c" } | { y: number }
  >();
  expectTypeOf(output([isPlainObject, variant("k", { a: { x: text }, b: [] })])).toEqualTypeOf<
    { k: "a"; x: string } | { k: "b" } | null | undefined
  >();
});
