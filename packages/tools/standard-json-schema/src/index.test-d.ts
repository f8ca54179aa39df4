import type { Infer } from "@inv/core";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf, test } from "vitest";
import { toStandardJsonSchema } from "./index.js";

test("it meets both specs, and is a typed rule", () => {
  const schema = toStandardJsonSchema([required, toNumber]);
  expectTypeOf(schema).toExtend<StandardSchemaV1<string | number, number>>();
  expectTypeOf(schema).toExtend<StandardJSONSchemaV1<string | number, number>>();
  expectTypeOf<StandardJSONSchemaV1.InferInput<typeof schema>>().toEqualTypeOf<string | number>();
  expectTypeOf<Infer<typeof schema>>().toEqualTypeOf<number>();
});
