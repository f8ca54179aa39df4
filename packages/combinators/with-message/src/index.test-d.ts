import type { Infer, InferInput, Rules } from "@inv/core";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { withMessage } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("withMessage infers what its rules do", () => {
  expectTypeOf(output(withMessage("Give a number", [required, toNumber]))).toEqualTypeOf<number>();
  expectTypeOf(output([withMessage("Give a name", required), isString, emptyAsMissing])).toEqualTypeOf<string>();
  expectTypeOf(input(withMessage("Give a number", [required, toNumber]))).toEqualTypeOf<string | number>();
  expectTypeOf(output(withMessage("Give a name", isString))).toEqualTypeOf<string | null | undefined>();
});
