import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isIsoTime } from "./index.js";

test("isIsoTime gives its type", () => {
  expectTypeOf(validateValue(0, [required, isIsoTime])).toEqualTypeOf<string>();
});
