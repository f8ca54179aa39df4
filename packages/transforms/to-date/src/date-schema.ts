import { isIsoDateTime } from "@inv/is-iso-date-time";
import type { JsonSchema } from "@inv/protocol";

/** The text that `readDate` takes. The "date" and "date-time" formats alone would refuse much of it. */
export function dateSchema(): JsonSchema {
  const monthAndDay = String.raw`(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31`;
  const leapYear = String.raw`\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00`;
  const day = String.raw`\d{4}-(?:${monthAndDay})|(?:${leapYear})-02-29`;
  const hour = String.raw`(?:[01]\d|2[0-3])`;
  const time = String.raw`${hour}:[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?: ?(?:[Zz]|[+-]${hour}(?::?[0-5]\d)?))?`;
  const leapSecond = String.raw`23:59:60(?:[.,]\d+)?(?: ?(?:[Zz]|[+-]00(?::?00)?))?`;
  const { jsonSchema } = isIsoDateTime;
  return {
    anyOf: [
      typeof jsonSchema === "function" ? jsonSchema([]) : jsonSchema,
      { type: "string", pattern: String.raw`^\s*(?:${day})(?:[Tt ](?:${time}|${leapSecond}))?\s*$` },
    ],
  };
}
