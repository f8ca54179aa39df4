import type { Infer, InferInput, Rules } from "@inv/core";
import { isBoolean } from "@inv/is-boolean";
import { isString } from "@inv/is-string";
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
  const flags = allowExtraProperties({ id: [required, isString] }, { rest: [required, isBoolean] });
  expectTypeOf({ id: "a", on: true }).toExtend<InferInput<typeof flags>>();
  expectTypeOf({ id: "a", on: 1 }).not.toExtend<InferInput<typeof flags>>();
});
