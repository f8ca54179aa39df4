import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { fileWith } from "./index.js";

test("fileWith gives its type", () => {
  expectTypeOf(validateValue(0, [required, fileWith({ maxSize: 1 })])).toEqualTypeOf<
    Blob & { readonly name?: string }
  >();
});
