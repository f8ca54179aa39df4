import { lengthBound, type LengthBoundFactory } from "@inv/bound";

/**
 * Accepts a string of at least this many code points, or an array of at least this many items.
 * @example validateValue(input, { password: [isString, minLength(12)] })
 */
export const minLength: LengthBoundFactory = /* @__PURE__ */ lengthBound("minLength", ">=");
