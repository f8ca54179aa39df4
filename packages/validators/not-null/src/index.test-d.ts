import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { notNull } from "./index.js";

test("notNull removes null", () => {
  expectTypeOf(validateValue(0, [notNull, isString])).toEqualTypeOf<string | undefined>();
  expectTypeOf(validateValue(0, [required, { name: [isString, notNull] }])).toEqualTypeOf<{
    name?: string | undefined;
  }>();
});
