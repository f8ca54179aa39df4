import { arrayOf, defaultTo, isString, required, toNumber, validateValue, type InferInput } from "@inv/all";
import { expectTypeOf, test } from "vitest";
import { fromForm } from "./index.js";

const query = fromForm({ page: [toNumber, defaultTo(1)], tags: [required, arrayOf([required, isString])] });

test("the output is the shape's", () => {
  expectTypeOf(validateValue(0, [required, query])).toEqualTypeOf<{ page: number; tags: string[] }>();
  expectTypeOf(validateValue(0, fromForm({ a: [required, isString] }))).toEqualTypeOf<
    { a: string } | null | undefined
  >();
  expectTypeOf(validateValue(0, fromForm([required, { a: [required, isString] }]))).toEqualTypeOf<{ a: string }>();
});

test("the input is any form", () => {
  type Input = InferInput<[typeof required, typeof query]>;
  expectTypeOf<FormData | URLSearchParams | Headers | typeof process.env | { a: string[] }>().toExtend<Input>();
  expectTypeOf<string>().not.toExtend<Input>();
});
