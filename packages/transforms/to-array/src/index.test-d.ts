import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { toArray } from "./index.js";

test("toArray gives its type", () => {
  expectTypeOf(validateValue(0, [required, toArray])).toEqualTypeOf<unknown[]>();
});
