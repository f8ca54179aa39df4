import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { defined } from "./index.js";

test("defined removes undefined", () => {
  expectTypeOf(validateValue(0, [defined, isString])).toEqualTypeOf<string | null>();
  expectTypeOf(validateValue(0, [required, { parent: [isString, defined] }])).toEqualTypeOf<{
    parent: string | null;
  }>();
});
