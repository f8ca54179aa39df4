import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { toUpperCase } from "./index.js";

test("toUpperCase gives its type", () => {
  expectTypeOf(validateValue(0, [required, toUpperCase])).toEqualTypeOf<string>();
});
