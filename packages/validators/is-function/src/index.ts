import { defineValidator } from "@inv/protocol";

/**
 * Accepts functions, classes included.
 * @example validateValue(input, { onError: isFunction })
 */
export const isFunction = /* @__PURE__ */ defineValidator({
  code: "isFunction",
  message: "Must be a function",
  test: (value): value is (...args: unknown[]) => unknown => typeof value === "function",
  typeCheck: true,
});
