import { defineTransform, refuse } from "@inv/protocol";

const NOT_A_STRING = /* @__PURE__ */ refuse({ code: "toUpperCase", message: "Must be a string", typeCheck: true });

/**
 * Puts a string in upper case, the same way in every locale.
 * @example validateValue(input, { code: [required, trim, toUpperCase] })
 */
export const toUpperCase = /* @__PURE__ */ defineTransform<{ becomes: string; accepts: string }>({
  code: "toUpperCase",
  typeCheck: true,
  title: "Must be a string",
  convert: (value: unknown) => (typeof value === "string" ? value.toUpperCase() : NOT_A_STRING),
  jsonSchema: { type: "string" },
  meta: { tidies: true, removes: false },
});
