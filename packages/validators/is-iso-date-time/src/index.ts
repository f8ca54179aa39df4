import { isIsoDate } from "@inv/is-iso-date";
import { defineValidator } from "@inv/protocol";

/** It has `\d\d*`, since `\d+` runs out of stack on millions of digits where V8 does not optimize a regex. */
const DATE_TIME =
  /^\d{4}-\d\d-\d\d[Tt](?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d\d*)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

const MINUTES_IN_A_DAY = 1440;

const minutesIn = (time: string): number => +time.slice(0, 2) * 60 + +time.slice(3);

/** A leap second comes at the same instant everywhere: in the last minute of a day in UTC. */
function isLastMinuteInUtc(text: string): boolean {
  const offset = /z$/i.test(text) ? 0 : minutesIn(text.slice(-5)) * (text.at(-6) === "-" ? -1 : 1);
  return (minutesIn(text.slice(11, 16)) - offset + 1) % MINUTES_IN_A_DAY === 0;
}

/**
 * Accepts a date and time with an offset, as in RFC 3339. The value stays a string.
 * @example validateValue(input, { created: isIsoDateTime })
 */
export const isIsoDateTime = /* @__PURE__ */ defineValidator({
  code: "isIsoDateTime",
  message: "Must be a valid date and time with an offset, such as 2025-01-31T09:30:00Z",
  test: (value): value is string =>
    typeof value === "string" &&
    DATE_TIME.test(value) &&
    (isIsoDate.test as (date: string) => boolean)(value.slice(0, 10)) &&
    (value[17] !== "6" || isLastMinuteInUtc(value)),
  // Ajv's format alone would let through a space for the T, and an offset with no colon.
  jsonSchema: () => ({ type: "string", format: "date-time", pattern: DATE_TIME.source.replace("\\d\\d*", "\\d+") }),
  meta: { types: ["string"] },
});
