import { defineValidator } from "@inv/protocol";

/** It has `\d\d*`, since `\d+` runs out of stack on millions of digits where V8 does not optimize a regex. */
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d\d*)?)?$/;

/**
 * Accepts a time of day with no offset, with or without seconds.
 * @example validateValue(input, { opensAt: isIsoTime })
 */
export const isIsoTime = /* @__PURE__ */ defineValidator({
  code: "isIsoTime",
  message: "Must be a valid time, such as 09:30 or 09:30:15",
  test: (value): value is string => typeof value === "string" && TIME.test(value),
  // The format "time" needs seconds and an offset.
  jsonSchema: () => ({ type: "string", pattern: TIME.source }),
  meta: { pattern: TIME, types: ["string"] },
});
