import { bound, type BoundFactory } from "@inv/bound";

/**
 * Accepts a number or bigint that is at most the limit, or a date that is on or before it.
 * @example validateValue(input, { port: [isInteger, max(65535)] })
 */
export const max: BoundFactory = /* @__PURE__ */ bound("max", "<=");
