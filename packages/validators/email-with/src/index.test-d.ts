import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { emailWith } from "./index.js";

test("emailWith gives its type", () => {
  expectTypeOf(validateValue(0, [required, emailWith({ unicode: true })])).toEqualTypeOf<string>();
});
