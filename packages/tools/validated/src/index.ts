export type { InferParameters } from "./types.js";
export { validated } from "./validated.js";
export { validatedAsync } from "./validated-async.js";
export type { ValidatedOptions } from "./wrapping.js";
