import type { Infer } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import type { isIp } from "./index.js";

test("isIp infers an optional string", () => {
  expectTypeOf<Infer<typeof isIp>>().toEqualTypeOf<string | null | undefined>();
});
