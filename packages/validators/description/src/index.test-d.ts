import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { description } from "./index.js";

test("description changes no type", () => {
  expectTypeOf(validateValue("", [description("A name"), required, isString])).toEqualTypeOf<string>();
});
