import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { toBigInt } from "./index.js";

test("toBigInt gives its type", () => {
  expectTypeOf(validateValue(0, [required, toBigInt])).toEqualTypeOf<bigint>();
});
