import { defineValidator } from "@inv/protocol";

const UUID = /^[0-9A-Fa-f]{8}-[0-9A-Fa-f]{4}-[0-9A-Fa-f]{4}-[0-9A-Fa-f]{4}-[0-9A-Fa-f]{12}$/;

/**
 * Accepts a UUID of any version, in the text form of RFC 9562.
 * @example validateValue(input, { id: isUuid })
 */
export const isUuid = /* @__PURE__ */ defineValidator({
  code: "isUuid",
  message: "Must be a UUID",
  test: (value): value is string => typeof value === "string" && UUID.test(value),
  // Ajv's format alone would let a "urn:uuid:" prefix through.
  jsonSchema: () => ({ type: "string", format: "uuid", pattern: UUID.source }),
  meta: { pattern: UUID, types: ["string"] },
});
