import type { Infer, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { not } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("not leaves the type as it was", () => {
  expectTypeOf(output([required, isString, not(toNumber)])).toEqualTypeOf<string>();
  expectTypeOf(output(not(isString))).toBeUnknown();
});
