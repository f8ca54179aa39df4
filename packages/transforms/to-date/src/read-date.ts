import { isIsoDateTime } from "@inv/is-iso-date-time";
import type { Refusal } from "@inv/protocol";
import { AMBIGUOUS, NO_SUCH_DAY, NO_SUCH_OFFSET, NO_SUCH_TIME, UNREADABLE } from "./refusals.js";

/** It has `\d\d*`, since `\d+` runs out of stack on millions of digits where V8 does not optimize a regex. */
const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d\d*))?)?(?: ?(?:[Zz]|([+-])(\d\d)(?::?(\d\d))?))?)?$/;

const DAY_AND_MONTH_FIRST = /^\d\d?[/.-] ?\d\d?[/.-] ?\d\d(?:\d\d)?(?!\d)/;

/** `Date.UTC` reads the years 0 to 99 as 1900 to 1999. The calendar repeats after 400 years, which take this long. */
const CYCLE = 12_622_780_800_000;

/** Does its own arithmetic, since `Date.parse` rolls 30 February over, guesses, and uses the machine's zone. */
export function readDate(value: string): Date | Refusal {
  const text = value.trim();
  const match = ISO.exec(text);
  if (!match) return DAY_AND_MONTH_FIRST.test(text) ? AMBIGUOUS : UNREADABLE;

  const year = +match[1]! + 400;
  const month = +match[2]! - 1;
  const day = +match[3]!;
  const midnight = Date.UTC(year, month, day);
  if (month < 0 || month > 11 || day < 1 || (day > 28 && midnight >= Date.UTC(year, month + 1))) return NO_SUCH_DAY;
  if (match[4] === undefined) return new Date(midnight - CYCLE);

  const [, , , , hour, minute = 0, second = 0, fraction = "", sign, offsetHours = 0, offsetMinutes = 0] = match;
  if (+offsetHours > 23 || +offsetMinutes > 59) return NO_SUCH_OFFSET;
  const offset = (+offsetHours * 60 + +offsetMinutes) * (sign === "-" ? -1 : 1);
  // With an offset other than zero, a leap second must be written exactly as in RFC 3339.
  const isLeapSecond =
    +second === 60 &&
    (offset === 0 ? hour === "23" && minute === "59" : (isIsoDateTime.test as (text: string) => boolean)(value));
  if (+hour > 23 || +minute > 59 || (+second > 59 && !isLeapSecond)) return NO_SUCH_TIME;

  // A Date has no leap seconds. The last millisecond before one keeps both the day and the order of events.
  const milliseconds = isLeapSecond ? 59_999 : +second * 1000 + +fraction.slice(0, 3).padEnd(3, "0");
  return new Date(midnight - CYCLE + (+hour * 60 + +minute - offset) * 60_000 + milliseconds);
}
