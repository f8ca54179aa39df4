import type { Infer, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { oneOf } from "@inv/one-of";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { fallback } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("fallback adds its value to the type", () => {
  expectTypeOf(output(fallback([required, isString], 0))).toEqualTypeOf<string | 0>();
  expectTypeOf(output(fallback([required, oneOf(["a", "b"])], "a"))).toEqualTypeOf<"a" | "b">();
  expectTypeOf(output(fallback([required, isString], null))).toEqualTypeOf<string | null>();
  expectTypeOf(output(fallback(isString, () => new Date()))).toEqualTypeOf<string | Date | null | undefined>();
});
