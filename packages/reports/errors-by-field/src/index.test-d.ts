import { tryValidate } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import { errorsByField } from "./index.js";

test("errorsByField takes the errors of any result", () => {
  expectTypeOf(errorsByField(tryValidate(0, {}).errors)).toEqualTypeOf<Record<string, string[]>>();
});
