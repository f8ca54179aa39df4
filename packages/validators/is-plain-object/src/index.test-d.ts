import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isPlainObject } from "./index.js";

test("isPlainObject narrows the type", () => {
  expectTypeOf(validateValue(0, isPlainObject)).toEqualTypeOf<Record<string, unknown> | null | undefined>();
  expectTypeOf(validateValue(0, [required, isPlainObject])).toEqualTypeOf<Record<string, unknown>>();
});
