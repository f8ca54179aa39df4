import type { Infer, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { expectTypeOf, test } from "vitest";
import { deprecated } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("deprecated changes no type", () => {
  expectTypeOf(output([deprecated("Use b"), isString])).toEqualTypeOf<string | null | undefined>();
});
