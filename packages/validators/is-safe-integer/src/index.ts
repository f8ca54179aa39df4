import { defineValidator } from "@inv/protocol";

/**
 * Accepts an integer that a number holds exactly.
 * @example validateValue(input, { id: isSafeInteger })
 */
export const isSafeInteger = /* @__PURE__ */ defineValidator({
  code: "isSafeInteger",
  message: "Must be an integer from -9007199254740991 to 9007199254740991",
  test: (value): value is number => Number.isSafeInteger(value),
  jsonSchema: () => ({ type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }),
  meta: { types: ["number"] },
});
