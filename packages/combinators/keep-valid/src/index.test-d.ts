import type { Infer, Rules } from "@inv/core";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { keepValid } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("keepValid infers an array of its items", () => {
  expectTypeOf(output([required, keepValid([required, toNumber])])).toEqualTypeOf<number[]>();
});
