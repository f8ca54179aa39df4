import { defineValidator } from "@inv/protocol";

const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;

function dayExists(date: string): boolean {
  const day = +date.slice(8);
  if (day <= 28) return true;
  const month = +date.slice(5, 7);
  if (month !== 2) return day <= 30 || (month !== 4 && month !== 6 && month !== 9 && month !== 11);
  const year = +date.slice(0, 4);
  return day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/**
 * Accepts a day that exists, written `YYYY-MM-DD` as in RFC 3339. The value stays a string.
 * @example validateValue(input, { birthday: isIsoDate })
 */
export const isIsoDate = /* @__PURE__ */ defineValidator({
  code: "isIsoDate",
  message: "Must be a valid date in the form YYYY-MM-DD",
  test: (value): value is string => typeof value === "string" && DATE.test(value) && dayExists(value),
  jsonSchema: { type: "string", format: "date" },
  meta: { types: ["string"] },
});
