import type { Infer } from "@inv/core";
import type { InferInput } from "@inv/protocol";
import type { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import type { parseJson } from "./index.js";

test("parseJson infers its output and its input", () => {
  expectTypeOf<Infer<typeof parseJson>>().toEqualTypeOf<unknown>();
  expectTypeOf<Infer<[typeof required, typeof parseJson]>>().toEqualTypeOf<unknown>();
  expectTypeOf<InferInput<[typeof required, typeof parseJson]>>().toEqualTypeOf<string>();
});
