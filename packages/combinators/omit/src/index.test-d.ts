import { createValidator, type Infer, type Rules } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { partial } from "@inv/partial";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { expectTypeOf, test } from "vitest";
import { omit } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

const keys = { id: [required, isNumber], name: [required, isString], age: isNumber };
const user = createValidator([required, stripExtraProperties(keys)]);

test("omit infers the keys that are left", () => {
  expectTypeOf(output(omit(user, ["id", "age"]))).toEqualTypeOf<{ name: string }>();
  expectTypeOf(output(omit(keys, ["id", "age"]))).toEqualTypeOf<{ name: string } | null | undefined>();
  expectTypeOf(output(partial(omit(user, ["id", "age"])))).toEqualTypeOf<{ name?: string | undefined }>();
  expectTypeOf(output(omit(partial(user), ["id", "age"]))).toEqualTypeOf<{ name?: string | undefined }>();
});

test("a key that may or may not be left is not in the type", () => {
  const some: ("id" | "age")[] = [];
  expectTypeOf(output(omit(user, some))).toEqualTypeOf<{ name: string }>();
});

test("an unknown key does not compile", () => {
  // @ts-expect-error The shape has no such key.
  omit(user, ["nmae"]);
});
