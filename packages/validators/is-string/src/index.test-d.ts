import type { Infer } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import type { isString } from "./index.js";

test("isString infers an optional string", () => {
  expectTypeOf<Infer<typeof isString>>().toEqualTypeOf<string | null | undefined>();
});
