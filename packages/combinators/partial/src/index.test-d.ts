import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import type { Infer, InferInput, Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isDate } from "@inv/is-date";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { parseJson } from "@inv/parse-json";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { partial } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("partial makes keys optional, at one level or at all", () => {
  const user = {
    name: [required, isString],
    role: [isString, defaultTo("user")],
    home: [required, { city: [required, isString] }],
  };
  expectTypeOf(output([required, partial(user)])).toEqualTypeOf<{
    name?: string | undefined;
    role?: string | undefined;
    home?: { city: string } | undefined;
  }>();
  expectTypeOf(output([required, partial(user, { deep: true })])).toEqualTypeOf<{
    name?: string | undefined;
    role?: string | undefined;
    home?: { city?: string | undefined } | undefined;
  }>();
  expectTypeOf(
    output([required, partial({ days: [required, arrayOf([required, { at: [required, isDate] }])] }, { deep: true })]),
  ).toEqualTypeOf<{ days?: { at?: Date | undefined }[] | undefined }>();
  expectTypeOf(output(partial([required, { a: [required, toNumber] }]))).toEqualTypeOf<{ a?: number | undefined }>();
  expectTypeOf(output(partial({ a: [required, toNumber] }))).toEqualTypeOf<
    { a?: number | undefined } | null | undefined
  >();
  expectTypeOf(input([required, partial({ a: [required, toNumber] })])).toEqualTypeOf<{
    a?: string | number | undefined;
  }>();
  expectTypeOf(input([required, parseJson, partial({ a: [required, toNumber] })])).toEqualTypeOf<string>();
  expectTypeOf(output([required, partial(anyProperty({ value: [required, isNumber] }))])).toEqualTypeOf<
    Record<string, number>
  >();
  expectTypeOf(output([required, partial([])])).toBeUnknown();
  // @ts-expect-error The brackets were forgotten.
  partial(required, isString);
});
