import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isRegExp } from "./index.js";

test("isRegExp gives its type", () => {
  expectTypeOf(validateValue(0, [required, isRegExp])).toEqualTypeOf<RegExp>();
});
