import { defineTransform, refuse } from "@inv/protocol";

const NOT_A_STRING = /* @__PURE__ */ refuse({ code: "trim", message: "Must be a string", typeCheck: true });

/**
 * Removes white space from both ends of a string.
 * @example validateValue(input, { name: [required, trim, notEmpty] })
 */
export const trim = /* @__PURE__ */ defineTransform<{ becomes: string; accepts: string }>({
  code: "trim",
  typeCheck: true,
  title: "Must be a string",
  convert: (value: unknown) => (typeof value === "string" ? value.trim() : NOT_A_STRING),
  jsonSchema: { type: "string" },
  meta: { tidies: true },
});
