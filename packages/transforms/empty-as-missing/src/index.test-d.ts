import { validateValue } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { emptyAsMissing } from "./index.js";

test("emptyAsMissing keeps the type, and may leave undefined", () => {
  expectTypeOf(validateValue("", [isString, defaultTo("x"), emptyAsMissing])).toEqualTypeOf<string | undefined>();
  expectTypeOf(validateValue("", [required, isString, emptyAsMissing])).toEqualTypeOf<string>();
});
