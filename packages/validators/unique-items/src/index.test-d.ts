import { arrayOf } from "@inv/array-of";
import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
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
