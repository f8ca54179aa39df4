import { lengthBound, type LengthBoundFactory } from "@inv/bound";

/**
 * Accepts a string of at most this many code points, or an array of at most this many items.
 * @example validateValue(input, { title: [isString, maxLength(80)] })
 */
export const maxLength: LengthBoundFactory = /* @__PURE__ */ lengthBound("maxLength", "<=");
