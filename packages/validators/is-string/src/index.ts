import { defineValidator } from "@inv/protocol";

/**
 * Accepts strings.
 * @example validateValue(input, { name: isString })
 */
export const isString = /* @__PURE__ */ defineValidator({
  code: "isString",
  message: "Must be a string",
  test: (value): value is string => typeof value === "string",
  typeCheck: true,
  jsonSchema: { type: "string" },
});
