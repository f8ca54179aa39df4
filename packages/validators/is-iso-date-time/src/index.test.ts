import { testValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isIsoDateTime } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

const on = (times: string[]) => times.map((time) => `2016-12-31${time}`);

test("isIsoDateTime accepts RFC 3339, with leap seconds in the last minute of a UTC day", () =>
  checkConformance(isIsoDateTime, {
    accepts: [
      "0000-02-29T00:00:00Z",
      "2017-01-01T05:44:60+05:45",
      ...on([
        "T09:30:00Z",
        "t09:30:00.123456789z",
        "T09:30:00-00:00",
        "T09:30:00+23:59",
        "T23:59:60.5Z",
        "T15:59:60-08:00",
      ]),
    ],
    rejects: [
      ...on([
        "",
        "T09:30Z",
        "T09:30:00",
        " 09:30:00Z",
        "T09:30:00+0100",
        "T09:30:00+01",
        "T09:30:00.Z",
        "T09:30:00,5Z",
        "T09:30:00Z\n",
      ]),
      ...on(["T24:00:00Z", "T09:60:00Z", "T09:30:00+24:00", "T23:58:60Z", "T23:59:60+01:00", "T23:59:61Z"]),
      "2025-02-29T00:00:00Z",
      new Date(0),
      7,
      Symbol("date"),
    ],
    code: "isIsoDateTime",
    message: "Must be a valid date and time with an offset, such as 2025-01-31T09:30:00Z",
  }));

test("megabytes of text get a verdict", () => {
  const start = `2016-12-31T23:59:60.${"1".repeat(2e7)}`;
  expect([testValue(`${start}Z`, isIsoDateTime), testValue(`${start}x`, isIsoDateTime)]).toEqual([true, false]);
});

test("isIsoDateTime agrees with Date, and with Ajv on its schema", () => {
  const matchesSchema = addFormats(new Ajv()).compile((isIsoDateTime.jsonSchema as () => object)());
  const local = fc.stringMatching(/^\d{4}-(0\d|1[0-3])-([0-2]\d|3[01])T(23|00|22|[0-2]\d):(59|29|[0-6]\d)$/);
  const second = fc.oneof(fc.constant(60), fc.integer({ min: 10, max: 61 }));
  const offset = fc.stringMatching(/^(Z|[+-](00|01|23|[0-2]\d):(00|30|[0-6]\d))$/);
  fc.assert(
    fc.property(local, second, fc.constantFrom("", ".5"), offset, (local, second, fraction, offset) => {
      const text = `${local}:${second}${fraction}${offset}`;
      const utc = new Date(local + offset).toJSON() as string | null;
      const exists = utc !== null && new Date(`${local}Z`).toJSON() === `${local}:00.000Z`;
      const expected = exists && second < (utc.includes("T23:59") ? 61 : 60);
      expect([testValue(text, isIsoDateTime), matchesSchema(text)]).toEqual([expected, expected]);
    }),
    fuzz,
  );
});
