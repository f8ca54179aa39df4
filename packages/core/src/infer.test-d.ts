import { arrayOf } from "@inv/array-of";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { transform } from "@inv/transform";
import { variant } from "@inv/variant";
import { when } from "@inv/when";
import { expectTypeOf, test } from "vitest";
import { createValidator, testValue, validateArguments, validateValue } from "./index.js";

declare const input: unknown;

test("an object literal infers required and optional properties", () => {
  const output = validateValue(input, [required, { name: [required, isString], age: [isNumber] }]);
  expectTypeOf(output).toEqualTypeOf<{ name: string; age?: number | null | undefined }>();
});

test("rules kept in a const infer", () => {
  const user = [required, { name: [required, isString, tester(() => true)], tags: arrayOf([required, isString]) }];
  expectTypeOf(validateValue(input, user)).toEqualTypeOf<{ name: string; tags?: string[] | null | undefined }>();
});

test("wrappers carry types through", () => {
  expectTypeOf(validateValue(input, [required, either([isString, isNumber])])).toEqualTypeOf<string | number>();
  expectTypeOf(validateValue(input, [isString, when(() => true, required)])).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(validateValue(input, [required, transform(() => 5)])).toEqualTypeOf<number>();
  const shape = variant("kind", { a: { x: [required, isNumber] }, b: {} });
  expectTypeOf(validateValue(input, [required, shape])).toEqualTypeOf<{ kind: "a"; x: number } | { kind: "b" }>();
  expectTypeOf(createValidator([required, createValidator(isString)]).validate(input)).toEqualTypeOf<string>();
});

test("a recursive type is named", () => {
  type Tree = { children?: Tree[] | null | undefined };
  const tree = { children: arrayOf([required, lazy<Tree>(() => tree)]) };
  expectTypeOf(validateValue(input, [required, tree])).toEqualTypeOf<Tree>();
});

test("arguments give a tuple", () => {
  const outputs = validateArguments(
    [],
    [
      ["host", required, isString],
      ["...ports", arrayOf([required, isNumber])],
    ],
  );
  expectTypeOf(outputs).toEqualTypeOf<[string, number[]]>();
});

test("testValue narrows unknown", () => {
  if (testValue(input, [required, isString])) expectTypeOf(input).toEqualTypeOf<string>();
});
