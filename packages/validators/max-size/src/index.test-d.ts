import { validateValue } from "@inv/core";
import { isBuffer } from "@inv/is-buffer";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { maxSize } from "./index.js";

test("maxSize gives its type", () => {
  expectTypeOf(validateValue(0, [required, isBuffer, maxSize(1)])).toEqualTypeOf<Uint8Array>();
});
