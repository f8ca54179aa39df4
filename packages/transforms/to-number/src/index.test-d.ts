import type { Infer } from "@inv/core";
import type { InferInput } from "@inv/protocol";
import type { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import type { toNumber } from "./index.js";

test("toNumber infers its output and its input", () => {
  expectTypeOf<Infer<typeof toNumber>>().toEqualTypeOf<number | null | undefined>();
  expectTypeOf<Infer<[typeof required, typeof toNumber]>>().toEqualTypeOf<number>();
  expectTypeOf<InferInput<[typeof required, typeof toNumber]>>().toEqualTypeOf<string | number>();
});
