import { defineTransform, timeOf } from "@inv/protocol";
import { dateSchema } from "./date-schema.js";
import { readDate } from "./read-date.js";
import { INVALID_DATE, WRONG_TYPE } from "./refusals.js";

const DATE_TIME = { type: "string", format: "date-time" };

/**
 * Reads an ISO date, or an ISO date and time, as a `Date`, and lets valid dates through. With no offset it is UTC.
 * @example validateValue(query, { since: [toDate, max(new Date())] })
 */
export const toDate = /* @__PURE__ */ defineTransform<{ becomes: Date; accepts: string | Date }>({
  code: "toDate",
  typeCheck: true,
  title: "Must be a date, or text that holds one",
  convert: (value: unknown) => {
    if (typeof value === "string") return readDate(value);
    const time = timeOf(value);
    if (time === undefined) return WRONG_TYPE;
    return Number.isNaN(time) ? INVALID_DATE : value;
  },
  jsonSchema: dateSchema,
  meta: { reads: DATE_TIME, output: DATE_TIME },
});
