import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { fromValidatem } from "./index.js";

declare const foreign: unknown;

test("the output is unknown, unless it is named", () => {
  expectTypeOf(validateValue(1, fromValidatem(foreign))).toBeUnknown();
  expectTypeOf(validateValue(1, fromValidatem<string>(foreign))).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(validateValue(1, [required, fromValidatem<string>(foreign)])).toEqualTypeOf<string>();
});
