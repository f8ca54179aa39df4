import { defineValidator, hasPlainPrototype } from "@inv/protocol";

/**
 * Accepts objects that were written as `{ ... }`, in any realm, and objects with no prototype.
 * @example validateValue(input, { metadata: isPlainObject })
 */
export const isPlainObject = /* @__PURE__ */ defineValidator({
  code: "isPlainObject",
  message: "Must be a plain object",
  // `Math` and `arguments` have a plain prototype too, and only their tag tells them apart.
  test: (value): value is Record<string, unknown> =>
    hasPlainPrototype(value) && Object.prototype.toString.call(value) === "[object Object]",
  typeCheck: true,
  jsonSchema: { type: "object" },
});
