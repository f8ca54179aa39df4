import { isString } from "@inv/is-string";
import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { iterableOf } from "./index.js";

test("iterableOf gives its type", () => {
  expectTypeOf(validateValue(0, [required, iterableOf([required, isString])])).toEqualTypeOf<string[]>();
});
