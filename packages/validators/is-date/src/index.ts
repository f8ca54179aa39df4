import { defineValidator, timeOf } from "@inv/protocol";

/**
 * Accepts valid dates, from any realm.
 * @example validateValue(input, { createdAt: isDate })
 */
export const isDate = /* @__PURE__ */ defineValidator({
  code: "isDate",
  message: "Must be a date",
  test: (value): value is Date => Number.isFinite(timeOf(value)),
  typeCheck: true,
  meta: { output: { type: "string", format: "date-time" } },
});
