import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { hasMethod } from "./index.js";

type Method = (...args: unknown[]) => unknown;

test("hasMethod infers the method, where its name is known", () => {
  expectTypeOf(validateValue(0, [required, hasMethod("shift")])).toEqualTypeOf<{ shift: Method }>();
  expectTypeOf(validateValue(0, [required, hasMethod(Symbol.iterator, { args: [] })])).toEqualTypeOf<{
    [Symbol.iterator]: (...args: unknown[]) => Iterator<unknown, unknown>;
  }>();
  expectTypeOf(validateValue(0, [required, isString, hasMethod("trim")])).toEqualTypeOf<string>();
  expectTypeOf(validateValue(0, hasMethod("shift" as string))).toEqualTypeOf<unknown>();
  // @ts-expect-error The arguments go under `args`.
  hasMethod("at", [0]);
});

test("a value with an iterator method can be iterated", async () => {
  for (const item of validateValue(0, [required, hasMethod(Symbol.iterator)])) expectTypeOf(item).toBeUnknown();
  const stream = validateValue(0, [required, hasMethod(Symbol.asyncIterator), hasMethod("destroy")]);
  for await (const chunk of stream) expectTypeOf(chunk).toBeUnknown();
  expectTypeOf(validateValue(0, [required, isString, hasMethod(Symbol.iterator)])).toEqualTypeOf<string>();
});
