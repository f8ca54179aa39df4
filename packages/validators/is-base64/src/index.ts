import { defineValidator } from "@inv/protocol";

/** The length is checked apart, since a regex that repeats a group runs out of stack on megabytes. */
const CHARACTERS = /^[A-Za-z\d+/]*={0,2}$/;

/**
 * Accepts Base64 text in the standard alphabet, with its padding.
 * @example validateValue(input, { content: isBase64 })
 */
export const isBase64 = /* @__PURE__ */ defineValidator({
  code: "isBase64",
  message: "Must be Base64 text",
  test: (value): value is string => typeof value === "string" && value.length % 4 === 0 && CHARACTERS.test(value),
  jsonSchema: { type: "string", pattern: "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$" },
  meta: { types: ["string"] },
});
