import { testValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isIsoDate } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

test("isIsoDate accepts days that exist", () =>
  checkConformance(isIsoDate, {
    accepts: ["2025-01-31", "2024-02-29", "2000-02-29", "0000-02-29", "0004-02-29", "0099-12-31", "9999-12-31"],
    rejects: [
      "",
      "2025-02-29",
      "1900-02-29",
      "0100-02-29",
      "2024-02-30",
      "2025-11-31",
      "2025-13-01",
      "2025-01-00",
      "2025-1-1",
      "20250101",
      "+2025-01-01",
      "2025-01-01\n",
      "2025-01-01T00:00:00Z",
      "２０２５-01-01",
      new Date(0),
      ["2025-01-01"],
      7,
      Symbol("date"),
    ],
    code: "isIsoDate",
    message: "Must be a valid date in the form YYYY-MM-DD",
  }));

test("a megabyte of near-miss text is refused", () => {
  expect(testValue("2025-01-01".repeat(100_000), isIsoDate)).toBe(false);
});

test("isIsoDate agrees with Date, and with Ajv on its schema", () => {
  const matchesSchema = addFormats(new Ajv()).compile(isIsoDate.jsonSchema as object);
  fc.assert(
    fc.property(fc.stringMatching(/^(00|\d\d)(00|\d\d)-(02|0\d|1[0-3])-(29|3[0-2]|[0-2]\d)$/), (text) => {
      const expected = new Date(text).toJSON() === `${text}T00:00:00.000Z`;
      expect([testValue(text, isIsoDate), matchesSchema(text)]).toEqual([expected, expected]);
    }),
    fuzz,
  );
});
