import type { JsonSchemaTarget } from "@inv/json-schema";
import { Ajv, type Options } from "ajv";
import formats from "ajv-formats";
import { Ajv2020 } from "ajv/dist/2020.js";
import type { RunDetails } from "fast-check";

export const SEED = Number(process.env.INV_FUZZ_SEED ?? 20_251);
export const RUNS = Number(process.env.INV_FUZZ_RUNS ?? 120);

// Strict, but for the warning about tuples whose last items are optional. `ownProperties` keeps Ajv from finding
// `constructor` on every object.
const OPTIONS: Options = { strictTypes: true, strictTuples: false, ownProperties: true, code: { optimize: false } };

const modern = formats(new Ajv2020(OPTIONS));
const draft07 = formats(new Ajv(OPTIONS));
// A `null` alone has to borrow a type in OpenAPI, which need not be the type of the schema around it.
const openApi = formats(new Ajv({ ...OPTIONS, strictTypes: false })).addKeyword("example");

/** Ajv reads `nullable`, but not the exclusive bounds of draft-04. */
function readOpenApi(schema: object): object {
  return JSON.parse(JSON.stringify(schema), (key, value) => {
    if (["const", "prefixItems", "additionalItems", "propertyNames", "$schema"].includes(key)) {
      throw new Error(`OpenAPI 3.0 has no ${key}`);
    }
    if (key === "type" && (typeof value !== "string" || value === "null")) throw new Error("Not an OpenAPI 3.0 type");
    if (key.startsWith("exclusiveM") && value !== true) throw new Error(`${key} is a flag in OpenAPI 3.0`);
    if (value?.type === "array" && !value.items) throw new Error("An array needs items in OpenAPI 3.0");
    if (value?.exclusiveMinimum) value = { ...value, exclusiveMinimum: value.minimum };
    if (value?.exclusiveMaximum) value = { ...value, exclusiveMaximum: value.maximum };
    return value;
  }) as object;
}

/** Ajv's verdicts for a schema. It throws if strict mode or the meta-schema objects. */
export function compileWithAjv(schema: object, target: JsonSchemaTarget): (value: unknown) => boolean {
  const ajv = { "draft-2020-12": modern, "draft-07": draft07, "openapi-3.0": openApi, "openapi-3.1": modern }[target];
  const readable = target === "openapi-3.0" ? readOpenApi(schema) : schema;
  try {
    const validate = ajv.compile(readable);
    return (value) => validate(value);
  } catch (cause) {
    throw new Error(`Ajv refuses ${JSON.stringify(schema)}: ${String(cause)}`, { cause });
  } finally {
    ajv.removeSchema(readable);
  }
}

/** The error names the smallest rules that fail, which fast-check's own print of a case would bury. */
export function reporter<T>({ failed, errorInstance }: RunDetails<T>): void {
  if (failed) throw errorInstance;
}
