import { validateValue } from "@inv/core";
import { isBuffer } from "@inv/is-buffer";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { minSize } from "./index.js";

test("minSize gives its type", () => {
  expectTypeOf(validateValue(0, [required, isBuffer, minSize(1)])).toEqualTypeOf<Uint8Array>();
});
