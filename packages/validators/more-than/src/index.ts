import { bound, type BoundFactory } from "@inv/bound";

/**
 * Accepts a number or bigint that is more than the limit, or a date that is after it.
 * @example validateValue(input, { price: [isNumber, moreThan(0)] })
 */
export const moreThan: BoundFactory = /* @__PURE__ */ bound("moreThan", ">");
