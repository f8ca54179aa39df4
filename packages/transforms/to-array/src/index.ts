import { defineTransform } from "@inv/protocol";

/**
 * Turns one value into an array of one, and leaves an array as it is.
 * @example validateValue(options, { to: [toArray, arrayOf([required, isEmail])] })
 */
export const toArray = /* @__PURE__ */ defineTransform<{ becomes: unknown[] }>({
  code: "toArray",
  title: "One value counts as an array of one",
  convert: (value: unknown) => (Array.isArray(value) ? value : [value]),
  jsonSchema: true,
  meta: { wrapsInArray: true, reads: { type: "array" }, output: { type: "array" }, removes: false },
});
