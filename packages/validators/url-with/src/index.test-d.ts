import type { Infer } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import type { urlWith } from "./index.js";

test("urlWith infers an optional string", () => {
  expectTypeOf<Infer<ReturnType<typeof urlWith>>>().toEqualTypeOf<string | null | undefined>();
});
