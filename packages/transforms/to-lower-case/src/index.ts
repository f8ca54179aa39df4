import { defineTransform, refuse } from "@inv/protocol";

const NOT_A_STRING = /* @__PURE__ */ refuse({ code: "toLowerCase", message: "Must be a string", typeCheck: true });

/**
 * Puts a string in lower case, the same way in every locale.
 * @example validateValue(input, { code: [required, trim, toLowerCase] })
 */
export const toLowerCase = /* @__PURE__ */ defineTransform<{ becomes: string; accepts: string }>({
  code: "toLowerCase",
  typeCheck: true,
  title: "Must be a string",
  convert: (value: unknown) => (typeof value === "string" ? value.toLowerCase() : NOT_A_STRING),
  jsonSchema: { type: "string" },
  meta: { tidies: true, removes: false },
});
