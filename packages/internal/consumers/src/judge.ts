import { Ajv } from "ajv";
import formats from "ajv-formats";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect } from "vitest";
import { BAD, GOOD } from "./order.js";

/** Ajv's verdicts, in the dialect that the schema names. */
export function judgeBy(schema: unknown): (value: unknown) => boolean {
  const isDraft07 = String((schema as { $schema?: string }).$schema).includes("draft-07");
  const ajv = formats.default(isDraft07 ? new Ajv() : new Ajv2020());
  // It lets a schema refer to the components of an OpenAPI document.
  const validate = ajv.addKeyword("components").compile(schema as object);
  return (value) => validate(value);
}

/** Expects a schema of the order to take the good values, and to refuse each bad one. */
export function expectOrderSchema(schema: unknown, good: unknown[] = GOOD): void {
  const passes = judgeBy(schema);
  expect(good.filter((value) => !passes(value))).toEqual([]);
  expect(Object.entries(BAD).flatMap(([fault, value]) => (passes(value) ? fault : []))).toEqual([]);
}
