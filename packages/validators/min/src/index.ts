import { bound, type BoundFactory } from "@inv/bound";

/**
 * Accepts a number or bigint that is at least the limit, or a date that is on or after it.
 * @example validateValue(input, { age: [isInteger, min(18)] })
 */
export const min: BoundFactory = /* @__PURE__ */ bound("min", ">=");
