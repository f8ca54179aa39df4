import type { Infer } from "@inv/core";
import type { InferInput } from "@inv/protocol";
import type { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import type { toNumberIn } from "./index.js";

test("toNumberIn infers its output and its input", () => {
  expectTypeOf<Infer<ReturnType<typeof toNumberIn>>>().toEqualTypeOf<number | null | undefined>();
  expectTypeOf<Infer<[typeof required, ReturnType<typeof toNumberIn>]>>().toEqualTypeOf<number>();
  expectTypeOf<InferInput<[typeof required, ReturnType<typeof toNumberIn>]>>().toEqualTypeOf<string | number>();
});
