import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import type { Infer, Rules } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import { atLeastOneKey } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("atLeastOneKey leaves the type as it is", () => {
  expectTypeOf(output([required, { a: isString }, atLeastOneKey(["a"])])).toEqualTypeOf<{
    a?: string | null | undefined;
  }>();
});
