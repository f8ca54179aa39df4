import type { Infer } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import type { isEmail } from "./index.js";

test("isEmail infers an optional string", () => {
  expectTypeOf<Infer<typeof isEmail>>().toEqualTypeOf<string | null | undefined>();
});
