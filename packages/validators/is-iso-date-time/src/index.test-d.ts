import type { Infer } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import type { isIsoDateTime } from "./index.js";

test("isIsoDateTime infers an optional string", () => {
  expectTypeOf<Infer<typeof isIsoDateTime>>().toEqualTypeOf<string | null | undefined>();
});
