import type { Infer, InferInput, Rules } from "@inv/core";
import { isBoolean } from "@inv/is-boolean";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { allowExtraProperties } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("allowExtraProperties infers the declared keys", () => {
  expectTypeOf(output([required, allowExtraProperties({ a: [required, toNumber] })])).toEqualTypeOf<{ a: number }>();
  expectTypeOf(output(allowExtraProperties([required, { a: [required, isString] }]))).toEqualTypeOf<{ a: string }>();
  expectTypeOf(input([required, allowExtraProperties({ a: [required, toNumber] })])).toEqualTypeOf<{
    a: string | number;
  }>();
});

test("a rest appears in the type", () => {
  const rules = [required, allowExtraProperties({ id: [required, isString] }, { rest: [required, toNumber] })] as const;
  expectTypeOf(output(rules).id).toEqualTypeOf<string>();
  expectTypeOf(output(rules).other).toEqualTypeOf<number | undefined>();
  const _flags = allowExtraProperties({ id: [required, isString] }, { rest: [required, isBoolean] });
  expectTypeOf({ id: "a", on: true }).toExtend<InferInput<typeof _flags>>();
  expectTypeOf({ id: "a", on: 1 }).not.toExtend<InferInput<typeof _flags>>();
});

test("allowExtraProperties takes rules that refer to themselves", () => {
  interface Chain {
    next: Chain;
  }
  const chain = allowExtraProperties({ next: [required, lazy<Chain>(() => chain)] });
  const deep = allowExtraProperties({ next: [required, lazy<Chain>(() => deep)] }, { deep: true });
  const rest = allowExtraProperties({}, { rest: [required, lazy<Chain>(() => rest)] });
  expectTypeOf(output([required, chain]).next).toEqualTypeOf<Chain>();
  expectTypeOf(output([required, deep]).next).toEqualTypeOf<Chain>();
  expectTypeOf(output([required, rest]).next).toEqualTypeOf<Chain | undefined>();
});
