import { defineValidator } from "@inv/protocol";

/**
 * Accepts finite numbers.
 * @example validateValue(input, { timeout: isNumber })
 */
export const isNumber = /* @__PURE__ */ defineValidator({
  code: "isNumber",
  message: "Must be a number",
  test: (value): value is number => Number.isFinite(value),
  typeCheck: true,
  jsonSchema: { type: "number" },
});
