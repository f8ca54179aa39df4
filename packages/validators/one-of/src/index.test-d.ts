import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import type { Infer } from "@inv/protocol";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { oneOf } from "./index.js";

test("oneOf infers the literal union", () => {
  expectTypeOf(validateValue(0, oneOf(["local", "global"]))).toEqualTypeOf<"local" | "global" | null | undefined>();
  expectTypeOf(validateValue(0, [required, isString, oneOf(["a", "b"])])).toEqualTypeOf<"a" | "b">();
  expectTypeOf(validateValue(0, [required, oneOf([1, true, 2n, null])])).toEqualTypeOf<1 | true | 2n>();
  expectTypeOf(validateValue(0, [required, oneOf(["a"] as string[])])).toEqualTypeOf<string>();
  // @ts-expect-error The values go in an array.
  oneOf("a", "b");
});

test("oneOf infers the values of an enum or an object", () => {
  enum Level {
    Low,
    High,
  }
  const [_levels, _sizes] = [oneOf(Level), oneOf({ small: "s", large: "l" })];
  expectTypeOf<Infer<typeof _levels>>().toEqualTypeOf<Level | null | undefined>();
  expectTypeOf<Infer<typeof _sizes>>().toEqualTypeOf<"s" | "l" | null | undefined>();
});
