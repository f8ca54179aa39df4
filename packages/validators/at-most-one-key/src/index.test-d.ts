import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import type { Infer, Rules } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import { atMostOneKey } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("atMostOneKey leaves the type as it is", () => {
  expectTypeOf(output([required, { a: isString }, atMostOneKey(["a"])])).toEqualTypeOf<{
    a?: string | null | undefined;
  }>();
});
