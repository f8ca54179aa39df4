import { defineValidator } from "@inv/protocol";

/**
 * Accepts a `Uint8Array` from any realm, which includes Node's `Buffer`.
 * @example validateValue(input, { body: isBuffer })
 */
export const isBuffer = /* @__PURE__ */ defineValidator({
  code: "isBuffer",
  message: "Must be a buffer",
  // The built-in getter reads the array's real type, which neither a realm nor an own tag changes.
  test: (value): value is Uint8Array => Reflect.get(Uint8Array.prototype, Symbol.toStringTag, value) === "Uint8Array",
  typeCheck: true,
});
