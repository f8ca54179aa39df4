import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { check, checkBool, checkThrow } from "./index.js";

test("the three entry points are typed", () => {
  expectTypeOf(check(isString, 1).children[0]!.status).toEqualTypeOf<"satisfied" | "violated" | "unchecked">();
  expectTypeOf(checkBool(isString, 1)).toEqualTypeOf<boolean>();
  expectTypeOf(checkThrow([required, isString], 1)).toEqualTypeOf<string>();
  // @ts-expect-error The rules come first.
  check("text", isString);
});
