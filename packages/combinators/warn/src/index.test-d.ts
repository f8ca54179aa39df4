import type { Infer, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { warn } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("warn promises nothing of the type", () => {
  expectTypeOf(output([isString, warn([required, toNumber])])).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(output(warn(isString))).toEqualTypeOf<unknown>();
});
