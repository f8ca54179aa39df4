import { defineValidator } from "@inv/protocol";

/**
 * Accepts an array, whatever it holds.
 * @example validateValue(input, { rows: isArray })
 */
export const isArray = /* @__PURE__ */ defineValidator({
  code: "isArray",
  message: "Must be an array",
  test: (value): value is unknown[] => Array.isArray(value),
  typeCheck: true,
  jsonSchema: { type: "array" },
  meta: { types: ["array"] },
});
