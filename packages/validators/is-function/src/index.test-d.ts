import { validateValue } from "@inv/core";
import { pipe } from "@inv/pipe";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { validated } from "@inv/validated";
import { expectTypeOf, test } from "vitest";
import { isFunction } from "./index.js";

test("isFunction narrows the type", () => {
  expectTypeOf(validateValue(0, isFunction)).toEqualTypeOf<((...args: unknown[]) => unknown) | null | undefined>();
  expectTypeOf(validateValue(0, [required, isFunction])).toEqualTypeOf<(...args: unknown[]) => unknown>();
});

type Format = (n: number) => string;
const isFormat = tester((fn): fn is Format => true);

test("a type guard gives exactly its signature", () => {
  expectTypeOf(validateValue(0, [required, isFunction, isFormat])).toEqualTypeOf<Format>();
  expectTypeOf(validateValue(0, [required, isFormat, isFunction])).toEqualTypeOf<Format>();
  const unordered = [required, isFunction, isFormat];
  expectTypeOf(validateValue(0, unordered)).toEqualTypeOf<Format>();
  expectTypeOf(validateValue(0, pipe(required, isFunction, isFormat))).toEqualTypeOf<Format>();
  const piped = pipe(
    required,
    isFunction,
    tester((fn: unknown): fn is Format => true),
  );
  expectTypeOf(validateValue(0, piped)).toEqualTypeOf<Format>();
  type Listener = (n: number) => void;
  const listener = validateValue(0, [required, isFunction, tester((fn): fn is Listener => true)]);
  expectTypeOf(listener).toEqualTypeOf<Listener>();
  expectTypeOf(validateValue(0, [required, isFunction, tester((fn): fn is () => void => true)])).toEqualTypeOf<
    () => void
  >();
});

test("a validated function takes a callback with a signature", () => {
  const show = validated([["format", required, isFunction, tester((fn): fn is Format => true)]], (format) => format(1));
  expectTypeOf(show((n) => n.toFixed())).toEqualTypeOf<string>();
  validated([["format", required, isFunction, isFormat]], (format: Format) => format(1));
  // @ts-expect-error It gives no string.
  show((n) => n);
});
