import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { toLowerCase } from "./index.js";

test("toLowerCase gives its type", () => {
  expectTypeOf(validateValue(0, [required, toLowerCase])).toEqualTypeOf<string>();
});
