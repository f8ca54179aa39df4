import { defineValidator } from "@inv/protocol";

/**
 * Accepts numbers with no fraction.
 * @example validateValue(input, { retries: isInteger })
 */
export const isInteger = /* @__PURE__ */ defineValidator({
  code: "isInteger",
  message: "Must be an integer",
  test: (value): value is number => Number.isInteger(value),
  typeCheck: true,
  jsonSchema: { type: "integer" },
});
