import { validateValue, type Infer } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { invariant } from "./index.js";

type Optional<T> = T | null | undefined;

test("an invariant infers as its rules do, and a bare function is no transform", () => {
  const _name = invariant("Name", [required, isString, (text) => text.length > 0 || "Empty"]);
  expectTypeOf<Infer<typeof _name>>().toEqualTypeOf<string>();
  expectTypeOf(validateValue(1, invariant("N", [toNumber, () => "No"]))).toEqualTypeOf<Optional<number>>();
  expectTypeOf(validateValue(1, [isNumber, invariant("N", (n) => n > 0)])).toEqualTypeOf<Optional<number>>();
  expectTypeOf(validateValue(1, [required, invariant("U", { a: [required, isString] })])).toEqualTypeOf<{
    a: string;
  }>();
});

test("a type guard narrows", () => {
  const _date = invariant("Date", (value: unknown): value is Date => value instanceof Date);
  expectTypeOf<Infer<typeof _date>>().toEqualTypeOf<Optional<Date>>();
});

test("any mode gives a union, and input leaves the type alone", () => {
  const id = invariant("Id", [isString, isNumber], { mode: "any" });
  expectTypeOf<Infer<typeof id>>().toEqualTypeOf<Optional<string | number>>();
  expectTypeOf(validateValue(1, invariant(id, { title: "Key" }))).toEqualTypeOf<Optional<string | number>>();
  expectTypeOf(validateValue(1, invariant(id, { input: (user) => user.id }))).toEqualTypeOf<unknown>();
  const length = invariant("L", [required, isNumber], { input: (text) => text.length });
  expectTypeOf(validateValue(1, [isString, length])).toEqualTypeOf<Optional<string>>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error The title is missing.
  invariant(isString, { title: "T" });
  // @ts-expect-error There is no such mode.
  invariant("T", [isString], { mode: "some" });
  // @ts-expect-error The rules are missing.
  invariant("T");
});
