import { bound, type BoundFactory } from "@inv/bound";

/**
 * Accepts a number or bigint that is less than the limit, or a date that is before it.
 * @example validateValue(input, { angle: [isNumber, lessThan(360)] })
 */
export const lessThan: BoundFactory = /* @__PURE__ */ bound("lessThan", "<");
