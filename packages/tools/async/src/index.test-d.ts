import { createValidator, type Result } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { tryValidateAsync, tryValidateMaybeAsync, validateArgumentsAsync, validateValueAsync } from "./index.js";

const toId = async (name: string) => name.length;

test("outputs are awaited", () => {
  expectTypeOf(validateValueAsync(1, [required, { id: [required, isString, toId] }])).toEqualTypeOf<
    Promise<{ id: number }>
  >();
  expectTypeOf(tryValidateAsync(1, createValidator([required, toId]))).toEqualTypeOf<Promise<Result<number>>>();
  expectTypeOf(validateArgumentsAsync([], [["id", required, toId]])).toEqualTypeOf<Promise<[number]>>();
  expectTypeOf(tryValidateMaybeAsync(1, [required, toId])).toEqualTypeOf<Result<number> | Promise<Result<number>>>();
});

test("the options take a real signal, and no rule", () => {
  void tryValidateAsync(1, required, { signal: new AbortController().signal, concurrency: 2, maxErrors: 1 });
  // @ts-expect-error The brackets are missing.
  void tryValidateAsync(1, required, isString);
});
