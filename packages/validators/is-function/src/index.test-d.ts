import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isFunction } from "./index.js";

test("isFunction narrows the type", () => {
  expectTypeOf(validateValue(0, isFunction)).toEqualTypeOf<((...args: unknown[]) => unknown) | null | undefined>();
  expectTypeOf(validateValue(0, [required, isFunction])).toEqualTypeOf<(...args: unknown[]) => unknown>();
});
