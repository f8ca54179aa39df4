import type { Infer } from "@inv/core";
import type { InferInput } from "@inv/protocol";
import type { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import type { trim } from "./index.js";

test("trim infers its output and its input", () => {
  expectTypeOf<Infer<typeof trim>>().toEqualTypeOf<string | null | undefined>();
  expectTypeOf<Infer<[typeof required, typeof trim]>>().toEqualTypeOf<string>();
  expectTypeOf<InferInput<[typeof required, typeof trim]>>().toEqualTypeOf<string>();
});
