import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isArray } from "./index.js";

test("isArray gives its type", () => {
  expectTypeOf(validateValue(0, [required, isArray])).toEqualTypeOf<unknown[]>();
});
