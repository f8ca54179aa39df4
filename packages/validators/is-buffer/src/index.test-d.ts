import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { isBuffer } from "./index.js";

test("isBuffer narrows the type", () => {
  expectTypeOf(validateValue(0, isBuffer)).toEqualTypeOf<Uint8Array | null | undefined>();
  expectTypeOf(validateValue(0, [required, isBuffer])).toEqualTypeOf<Uint8Array>();
});
