import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { matchesFormat } from "./index.js";

test("matchesFormat infers a string", () => {
  expectTypeOf(validateValue(0, matchesFormat(/a/))).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(validateValue(0, [required, isString, matchesFormat(/a/)])).toEqualTypeOf<string>();
  // @ts-expect-error A string is no regex.
  matchesFormat("a");
});
