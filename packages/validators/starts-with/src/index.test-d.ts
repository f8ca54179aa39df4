import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { startsWith } from "./index.js";

test("startsWith gives its type", () => {
  expectTypeOf(validateValue(0, [required, startsWith("a")])).toEqualTypeOf<string>();
});
