import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { forbidden } from "./index.js";

test("forbidden infers no present value", () => {
  expectTypeOf(validateValue(0, forbidden)).toEqualTypeOf<null | undefined>();
  expectTypeOf(validateValue(0, [isString, forbidden])).toEqualTypeOf<null | undefined>();
  expectTypeOf(validateValue(0, [required, { id: forbidden }])).toEqualTypeOf<{ id?: null | undefined }>();
});
