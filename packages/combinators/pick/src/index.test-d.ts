import { createValidator, type Infer, type Rules } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { partial } from "@inv/partial";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { expectTypeOf, test } from "vitest";
import { pick } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

const keys = { id: [required, isNumber], name: [required, isString], age: isNumber };
const user = createValidator([required, stripExtraProperties(keys)]);

test("pick infers the keys that are left", () => {
  expectTypeOf(output(pick(user, ["name"]))).toEqualTypeOf<{ name: string }>();
  expectTypeOf(output(pick(keys, ["name"]))).toEqualTypeOf<{ name: string } | null | undefined>();
  expectTypeOf(output(partial(pick(user, ["name"])))).toEqualTypeOf<{ name?: string | undefined }>();
  expectTypeOf(output(pick(partial(user), ["name"]))).toEqualTypeOf<{ name?: string | undefined }>();
});

test("a key that may or may not be left is not in the type", () => {
  const some: ("id" | "age")[] = [];
  expectTypeOf(output(pick(user, some))).toEqualTypeOf<Record<never, never>>();
});

test("an unknown key does not compile", () => {
  // @ts-expect-error The shape has no such key.
  pick(user, ["nmae"]);
});
