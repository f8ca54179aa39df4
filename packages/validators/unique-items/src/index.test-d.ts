import { arrayOf } from "@inv/array-of";
import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { pipe } from "@inv/pipe";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { uniqueItems } from "./index.js";

test("uniqueItems keeps the type of the items", () => {
  expectTypeOf(
    validateValue(0, [required, arrayOf([required, isString]), uniqueItems((text) => text.trim())]),
  ).toEqualTypeOf<string[]>();
  expectTypeOf(validateValue(0, [required, uniqueItems()])).toEqualTypeOf<readonly unknown[]>();
  // @ts-expect-error A key is no function.
  uniqueItems("id");
});

test("in a pipe, the callback is given an item that is not missing", () => {
  const users = arrayOf({ id: [required, isString] });
  const rules = pipe(
    required,
    users,
    uniqueItems((user) => expectTypeOf(user).toEqualTypeOf<{ id: string }>()),
  );
  expectTypeOf(validateValue(0, rules)).toEqualTypeOf<({ id: string } | null | undefined)[]>();
  pipe(
    users,
    // @ts-expect-error There is no such key.
    uniqueItems((user) => user.idd),
  );
});

test("where the items are not known, the callback is untyped", () => {
  uniqueItems((item) => expectTypeOf(item).toBeAny());
  pipe(
    required,
    uniqueItems((item) => expectTypeOf(item).toBeAny()),
  );
  pipe(
    uniqueItems(),
    uniqueItems((item) => expectTypeOf(item).toBeAny()),
  );
  validateValue(0, [arrayOf(isString), uniqueItems((item: { id: number }) => item.id)]);
});
