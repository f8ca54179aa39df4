export type { Target as JsonSchemaTarget } from "./describe/fit-to-target.js";
export type { JsonSchemaOptions } from "./options.js";
export { toJsonSchema, toJsonSchemas } from "./to-json-schema.js";
