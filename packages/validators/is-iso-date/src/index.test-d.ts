import type { Infer } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import type { isIsoDate } from "./index.js";

test("isIsoDate infers an optional string", () => {
  expectTypeOf<Infer<typeof isIsoDate>>().toEqualTypeOf<string | null | undefined>();
});
