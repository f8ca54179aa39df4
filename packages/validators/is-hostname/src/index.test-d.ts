import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isHostname } from "./index.js";

test("isHostname gives its type", () => {
  expectTypeOf(validateValue(0, [required, isHostname])).toEqualTypeOf<string>();
});
