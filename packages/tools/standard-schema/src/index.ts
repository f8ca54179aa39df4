export { fromStandardSchema } from "./from-standard-schema.js";
export type { StandardIssue, StandardOptions, StandardResult, StandardSchema } from "./spec.js";
export type { SchemaIssue } from "./to-issue.js";
export { toStandardSchema, type StandardRule, type StandardSchemaOptions } from "./to-standard-schema.js";
