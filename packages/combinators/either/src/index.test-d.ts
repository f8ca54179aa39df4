import type { Infer, Rules } from "@inv/core";
import { isBoolean } from "@inv/is-boolean";
import { isNumber } from "@inv/is-number";
import { isPlainObject } from "@inv/is-plain-object";
import { isString } from "@inv/is-string";
import { oneOf } from "@inv/one-of";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { either } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("either infers the union of its branches", () => {
  expectTypeOf(output([required, either([isString, isNumber])])).toEqualTypeOf<string | number>();
  expectTypeOf(
    output(
      either([
        [required, isString],
        [required, isNumber],
      ]),
    ),
  ).toEqualTypeOf<string | number>();
  expectTypeOf(output(either([[required, isString], isNumber]))).toEqualTypeOf<string | number | null | undefined>();
  expectTypeOf(output([required, either([{ a: [required, isString] }, { b: [required, toNumber] }])])).toEqualTypeOf<
    { a: string } | { b: number }
  >();
  expectTypeOf(output([required, isPlainObject, either([{ a: isString }, { b: isNumber }])])).toEqualTypeOf<
    { a?: string | null | undefined } | { b?: number | null | undefined }
  >();
  expectTypeOf(output([required, isString, either([toNumber, oneOf(["auto"])])])).toEqualTypeOf<number | "auto">();
  expectTypeOf(output([required, either([isString, Math.random() > 0.5 && isNumber])])).toEqualTypeOf<
    string | number
  >();
  expectTypeOf(output([required, either([isString, []])])).toBeUnknown();
  const branches = [isString, isBoolean];
  expectTypeOf(output([required, either(branches)])).toEqualTypeOf<string | boolean>();
});

test("literals with different keys may be kept in a const", () => {
  const branches = [{ email: [required, isString] }, { phone: isNumber }];
  expectTypeOf(output([required, either(branches)])).toEqualTypeOf<
    { email: string } | { phone?: number | null | undefined }
  >();
});
