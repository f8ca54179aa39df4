import { defineValidator } from "@inv/protocol";

/**
 * Accepts `true` and `false`.
 * @example validateValue(input, { verbose: isBoolean })
 */
export const isBoolean = /* @__PURE__ */ defineValidator({
  code: "isBoolean",
  message: "Must be a boolean",
  test: (value): value is boolean => typeof value === "boolean",
  typeCheck: true,
  jsonSchema: { type: "boolean" },
});
