import { defineValidator } from "@inv/protocol";

/**
 * Accepts finite numbers.
 * @example validateValue(input, { timeout: isNumber })
 */
export const isNumber = /* @__PURE__ */ defineValidator({
  code: "isNumber",
  message: (value) => (value === Infinity || value === -Infinity ? "Must be a finite number" : "Must be a number"),
  title: "Must be a number",
  test: (value): value is number => Number.isFinite(value),
  typeCheck: true,
  jsonSchema: { type: "number" },
});
