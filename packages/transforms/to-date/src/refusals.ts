import { refuse, type Refusal } from "@inv/protocol";

const because = (message: string, typeCheck: boolean): Refusal => refuse({ code: "toDate", message, typeCheck });

export const WRONG_TYPE = /* @__PURE__ */ because("Must be a date, or text that holds one", true);
export const INVALID_DATE = /* @__PURE__ */ because("Must be a valid date", false);
export const UNREADABLE = /* @__PURE__ */ because("Must be a date such as 2025-01-31 or 2025-01-31T09:30:00Z", true);
export const AMBIGUOUS = /* @__PURE__ */ because(
  "Must be a date in the form YYYY-MM-DD, since the order of day and month is ambiguous",
  true,
);
export const NO_SUCH_DAY = /* @__PURE__ */ because("Must be a day that exists in the calendar", false);
export const NO_SUCH_TIME = /* @__PURE__ */ because("Must have a time of day from 00:00:00 to 23:59:59", false);
export const NO_SUCH_OFFSET = /* @__PURE__ */ because("Must have an offset from -23:59 to +23:59", false);
