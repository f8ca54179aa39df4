import { createValidator, type Infer, type InferInput } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf, test } from "vitest";
import { fromStandardSchema, toStandardSchema, type StandardSchema } from "./index.js";

test("the local types and the spec's stand for each other", () => {
  expectTypeOf<StandardSchema<string, number>>().toExtend<StandardSchemaV1<string, number>>();
  expectTypeOf<StandardSchemaV1<string, number>>().toExtend<StandardSchema<string, number>>();
});

test("toStandardSchema carries the input and output types", () => {
  const schema = toStandardSchema([required, { id: [required, toNumber], page: [isNumber, defaultTo(1)] }]);
  type Input = { id: string | number; page?: number | null | undefined };
  type Output = { id: number; page: number };
  expectTypeOf(schema).toExtend<StandardSchemaV1<Input, Output>>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof schema>>().toEqualTypeOf<Input>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<Output>();
  expectTypeOf<Infer<typeof schema>>().toEqualTypeOf<Output>();
});

test("so it does for a validator", () => {
  const _schema = toStandardSchema(createValidator([required, toNumber]));
  expectTypeOf<StandardSchemaV1.InferInput<typeof _schema>>().toEqualTypeOf<string | number>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof _schema>>().toEqualTypeOf<number>();
});

test("a foreign schema's types decide about missing values", () => {
  const _rules = {
    needed: fromStandardSchema({} as StandardSchemaV1<string, number>),
    optional: fromStandardSchema({} as StandardSchemaV1<string | undefined>),
    nullable: fromStandardSchema({} as StandardSchemaV1<string | null>),
    filled: fromStandardSchema({} as StandardSchemaV1<string | undefined, string>),
  };
  expectTypeOf<NonNullable<Infer<typeof _rules>>>().toEqualTypeOf<{
    needed: number;
    optional?: string | undefined;
    nullable: string | null;
    filled: string;
  }>();
  expectTypeOf<NonNullable<InferInput<typeof _rules>>>().toEqualTypeOf<{
    needed: string;
    optional?: string | undefined;
    nullable: string | null;
    filled?: string | undefined;
  }>();
});
