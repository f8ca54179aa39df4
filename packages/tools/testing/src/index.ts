export { checkConformance } from "./check-conformance.js";
export { evaluateSchema } from "./evaluate-schema.js";
export type { Samples, SchemaEvaluator } from "./samples.js";
