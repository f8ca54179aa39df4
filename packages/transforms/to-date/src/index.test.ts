import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { dateSchema } from "./date-schema.js";
import { toDate } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

function read(value: unknown): string | undefined {
  const result = tryValidate(value, toDate);
  return result.ok ? result.value?.toISOString() : undefined;
}

const READINGS = {
  "2025-03-04": "2025-03-04T00:00:00.000Z",
  " 2024-02-29\n": "2024-02-29T00:00:00.000Z",
  "0000-02-29": "0000-02-29T00:00:00.000Z",
  "0099-12-31T23:59:59": "0099-12-31T23:59:59.000Z",
  "2025-03-04T09:30": "2025-03-04T09:30:00.000Z",
  "2025-03-09 02:30:00": "2025-03-09T02:30:00.000Z",
  "2025-03-04t09:30:15.5z": "2025-03-04T09:30:15.500Z",
  "2025-03-04T09:30:15,9999": "2025-03-04T09:30:15.999Z",
  "2025-03-04T00:30:00+05:45": "2025-03-03T18:45:00.000Z",
  "2025-03-04 09:30:00 -0030": "2025-03-04T10:00:00.000Z",
  "2025-03-04 09:30:00+01": "2025-03-04T08:30:00.000Z",
  "2016-12-31 23:59:60": "2016-12-31T23:59:59.999Z",
  "2016-12-31T15:59:60.5-08:00": "2016-12-31T23:59:59.999Z",
};

afterEach(() => vi.unstubAllEnvs());

test("toDate reads ISO text, and keeps valid dates from any realm", () =>
  checkConformance(toDate, {
    accepts: [new Date(0), runInNewContext("new Date(0)")],
    converts: Object.entries(READINGS).map(([text, iso]) => [text, new Date(iso)]),
  }));

test.each([
  ["America/New_York", 300],
  ["Asia/Kathmandu", -345],
])("text gives the same instant in %s", (zone, minutesBehind) => {
  vi.stubEnv("TZ", zone);
  expect(new Date(2025, 0, 1).getTimezoneOffset()).toBe(minutesBehind);
  expect(Object.keys(READINGS).map(read)).toEqual(Object.values(READINGS));
});

test.each<[string, unknown[]]>([
  [
    "Must be a day that exists in the calendar",
    ["2025-02-30", "1900-02-29", "2025-04-31", "2025-13-01", "2025-00-10", "2025-01-00"],
  ],
  [
    "Must have a time of day from 00:00:00 to 23:59:59",
    [
      "2025-03-04T24:00",
      "2025-03-04T09:60",
      "2025-03-04T09:30:60",
      "2016-12-31T23:59:60+01:00",
      "2016-12-31T23:59:61Z",
    ],
  ],
  ["Must have an offset from -23:59 to +23:59", ["2025-03-04T09:30+24:00", "2025-03-04T09:30-01:60"]],
  [
    "Must be a date in the form YYYY-MM-DD, since the order of day and month is ambiguous",
    ["03/04/2025", "3.4.25", "03-04-2025 09:30"],
  ],
  [
    "Must be a date such as 2025-01-31 or 2025-01-31T09:30:00Z",
    ["", "2025", "2025-3-4", "March 4", "2025-03-04T", "2025-03-04Z", "1741080600"],
  ],
  ["Must be a valid date", [new Date(NaN)]],
  ["Must be a date, or text that holds one", [0, true, {}, 1n, Symbol("date"), Object.create(Date.prototype)]],
])("%s", (message, rejects) => checkConformance(toDate, { rejects, code: "toDate", message }));

test("megabytes of near-miss text are refused", () => {
  expect(read(`2025-03-04T09:30:00.${"1".repeat(2e7)}x`)).toBeUndefined();
  expect(read(`2025-03-04${" ".repeat(2e6)}x`)).toBeUndefined();
});

test("text gives the instant that Date.parse gives", () => {
  const date = fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  const offset = fc.stringMatching(/^(Z|[+-]([01]\d|2[0-3]):[0-5]\d|)$/);
  fc.assert(
    fc.property(
      date,
      fc.constantFrom(16, 19, 21, 23),
      offset,
      fc.constantFrom("T", " "),
      (date, length, offset, separator) => {
        const local = date.toISOString().slice(0, length);
        expect(read(local.replace("T", separator) + offset)).toBe(new Date(local + (offset || "Z")).toISOString());
      },
    ),
    fuzz,
  );
});

test("Ajv agrees with the rule on its schema", () => {
  const matchesSchema = addFormats(new Ajv()).compile(dateSchema());
  const text = fc.stringMatching(
    /^ ?\d\d(00|\d\d)-(02|0\d|1[0-3])-(29|3[0-2]|[0-2]\d)([Tt ](23:59|00:59|22:59|[0-2]\d:[0-6]\d)(:(60|[0-6]\d)([.,]\d{0,4})?)?( ?([Zz]|[+-](00|01|[0-2]\d)(:?(00|[0-6]\d))?))?)? ?$/,
  );
  fc.assert(
    fc.property(text, (text) => {
      expect(matchesSchema(text)).toBe(read(text) !== undefined);
    }),
    fuzz,
  );
});
