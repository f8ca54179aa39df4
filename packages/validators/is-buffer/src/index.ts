import { defineValidator, type Validator } from "@inv/protocol";

// The type is written out: an inferred one is declared with a type argument, which TypeScript before 5.7 refuses.

/**
 * Accepts a `Uint8Array` from any realm, which includes Node's `Buffer`.
 * @example validateValue(input, { body: isBuffer })
 */
export const isBuffer: Validator<{ is: Uint8Array }> = /* @__PURE__ */ defineValidator({
  code: "isBuffer",
  message: "Must be a buffer",
  // The built-in getter reads the array's real type, which neither a realm nor an own tag changes.
  test: (value): value is Uint8Array => Reflect.get(Uint8Array.prototype, Symbol.toStringTag, value) === "Uint8Array",
  typeCheck: true,
});
