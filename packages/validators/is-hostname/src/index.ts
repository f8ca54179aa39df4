import { defineValidator } from "@inv/protocol";

const HOSTNAME = /^[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?(?:\.[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?)*\.?$/;

const MAX_LENGTH = 253;

/**
 * Accepts a host name as in RFC 1123.
 * @example validateValue(input, { host: isHostname })
 */
export const isHostname = /* @__PURE__ */ defineValidator({
  code: "isHostname",
  message: "Must be a host name",
  test: (value): value is string => typeof value === "string" && value.length <= MAX_LENGTH && HOSTNAME.test(value),
  jsonSchema: () => ({ type: "string", format: "hostname", maxLength: MAX_LENGTH, pattern: HOSTNAME.source }),
  meta: { types: ["string"] },
});
