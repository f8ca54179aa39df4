import type { Infer } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import type { isUrl } from "./index.js";

test("isUrl infers an optional string", () => {
  expectTypeOf<Infer<typeof isUrl>>().toEqualTypeOf<string | null | undefined>();
});
