import type { Infer } from "@inv/core";
import type { InferInput } from "@inv/protocol";
import type { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import type { toDate } from "./index.js";

test("toDate infers its output and its input", () => {
  expectTypeOf<Infer<typeof toDate>>().toEqualTypeOf<Date | null | undefined>();
  expectTypeOf<Infer<[typeof required, typeof toDate]>>().toEqualTypeOf<Date>();
  expectTypeOf<InferInput<[typeof required, typeof toDate]>>().toEqualTypeOf<string | Date>();
});
