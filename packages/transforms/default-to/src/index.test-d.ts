import { arrayOf } from "@inv/array-of";
import { validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { oneOf } from "@inv/one-of";
import type { InferInput } from "@inv/protocol";
import { required } from "@inv/required";
import { toDate } from "@inv/to-date";
import { expectTypeOf, test } from "vitest";
import { defaultTo } from "./index.js";

declare const input: unknown;
const strings = arrayOf([required, isString]);

test("a default removes the missing values, and keeps the type", () => {
  expectTypeOf(validateValue(input, [isString, defaultTo("x")])).toEqualTypeOf<string>();
  expectTypeOf(validateValue(input, [defaultTo("x"), isString])).toEqualTypeOf<string>();
  expectTypeOf(validateValue(input, [oneOf(["a", "b"]), defaultTo("a")])).toEqualTypeOf<"a" | "b">();
  expectTypeOf(validateValue(input, [strings, defaultTo([])])).toEqualTypeOf<string[]>();
  expectTypeOf(validateValue(input, [strings, defaultTo(["a"])])).toEqualTypeOf<string[]>();
  expectTypeOf(validateValue(input, [toDate, defaultTo(new Date())])).toEqualTypeOf<Date>();
  expectTypeOf(validateValue(input, [{ a: isString }, defaultTo({})])).toEqualTypeOf<{
    a?: string | null | undefined;
  }>();
  expectTypeOf(validateValue(input, [{ a: [required, strings] }, defaultTo({ a: [] })])).toEqualTypeOf<{
    a: string[];
  }>();
  expectTypeOf(validateValue(input, [required, { n: [isNumber, defaultTo(1)] }])).toEqualTypeOf<{ n: number }>();
});

test("so does a factory", () => {
  expectTypeOf(validateValue(input, [oneOf(["a", "b"]), defaultTo(() => "a")])).toEqualTypeOf<"a" | "b">();
  expectTypeOf(validateValue(input, [strings, defaultTo(() => [])])).toEqualTypeOf<string[]>();
  expectTypeOf(validateValue(input, [toDate, defaultTo(() => new Date())])).toEqualTypeOf<Date>();
  expectTypeOf(validateValue(input, [isNumber, defaultTo(async () => 1)])).toEqualTypeOf<number>();
  expectTypeOf(
    validateValue(input, [{ a: [required, oneOf(["a", "b"])] }, defaultTo(() => ({ a: "a" }))]),
  ).toEqualTypeOf<{ a: "a" | "b" }>();
});

test("a default of another type joins the union", () => {
  expectTypeOf(validateValue(input, [isNumber, defaultTo("auto")])).toEqualTypeOf<number | "auto">();
  expectTypeOf(validateValue(input, [isNumber, defaultTo(null)])).toEqualTypeOf<number | null>();
});

test("the input may be missing", () => {
  const _rule = [required, isString, defaultTo("x")] as const;
  expectTypeOf<InferInput<typeof _rule>>().toEqualTypeOf<string | null | undefined>();
});

test("nothing is no default", () => {
  // @ts-expect-error: no argument
  defaultTo();
  // @ts-expect-error: undefined
  defaultTo(undefined);
  // @ts-expect-error: the factory returns nothing
  defaultTo(() => {});
  // @ts-expect-error: the factory is given no arguments
  defaultTo((seed: number) => seed);
});
