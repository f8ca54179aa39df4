import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isFile } from "./index.js";

test("isFile gives its type", () => {
  expectTypeOf(validateValue(0, [required, isFile])).toEqualTypeOf<Blob & { readonly name?: string }>();
});
