import type { Infer, InferInput, Rules } from "@inv/core";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { across } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("across infers its shape", () => {
  expectTypeOf(
    output([
      required,
      across(
        { a: [required, toNumber], b: [required, toNumber] },
        ["a", "b"],
        tester(({ a, b }) => a < b),
      ),
    ]),
  ).toEqualTypeOf<{ a: number; b: number }>();
  expectTypeOf(input(across([required, { a: [required, toNumber] }], ["a"], () => 5))).toEqualTypeOf<{
    a: string | number;
  }>();
});
