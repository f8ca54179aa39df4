import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { endsWith } from "./index.js";

test("endsWith gives its type", () => {
  expectTypeOf(validateValue(0, [required, endsWith("a")])).toEqualTypeOf<string>();
});
