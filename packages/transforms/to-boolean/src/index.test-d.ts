import type { Infer } from "@inv/core";
import type { InferInput } from "@inv/protocol";
import type { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import type { toBoolean } from "./index.js";

test("toBoolean infers its output and its input", () => {
  expectTypeOf<Infer<typeof toBoolean>>().toEqualTypeOf<boolean | null | undefined>();
  expectTypeOf<Infer<[typeof required, typeof toBoolean]>>().toEqualTypeOf<boolean>();
  expectTypeOf<InferInput<[typeof required, typeof toBoolean]>>().toEqualTypeOf<boolean | string | 0 | 1>();
});
