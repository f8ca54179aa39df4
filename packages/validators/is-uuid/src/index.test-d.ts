import type { Infer } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import type { isUuid } from "./index.js";

test("isUuid infers an optional string", () => {
  expectTypeOf<Infer<typeof isUuid>>().toEqualTypeOf<string | null | undefined>();
});
