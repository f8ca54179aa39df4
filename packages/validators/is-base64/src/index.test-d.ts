import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isBase64 } from "./index.js";

test("isBase64 gives its type", () => {
  expectTypeOf(validateValue(0, [required, isBase64])).toEqualTypeOf<string>();
});
