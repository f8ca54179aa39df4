import { defineValidator } from "@inv/protocol";
import { checkUrl } from "./check-url.js";
import { urlSchema } from "./url-schema.js";

const SCHEMES = ["http", "https"];

/**
 * Accepts an absolute http or https URL. For other protocols, see `urlWith`.
 * @example validateValue(input, { homepage: isUrl })
 */
export const isUrl = /* @__PURE__ */ defineValidator({
  code: "isUrl",
  message: "Must be an http or https URL",
  test: (value): value is string => typeof value === "string" && checkUrl(value, SCHEMES),
  jsonSchema: () => urlSchema(SCHEMES),
  meta: { types: ["string"] },
});
