import { RuleError, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toNumberIn } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

test.each<[string, string, Record<string, number>, string[]]>([
  [
    "en",
    "12,345.6",
    { "1,500": 1500, " -1,234,567.5 ": -1234567.5, "1500": 1500, ".5": 0.5, "1e3": 1000, "１，５００": 1500 },
    [
      "1,5",
      "1,5000",
      "1500,000",
      ",500",
      "0,500",
      "1,,500",
      "12,34,567",
      "1.500,5",
      "1.5,000",
      "1 500",
      "12kg",
      "0x10",
    ],
  ],
  [
    "de",
    "12.345,6",
    { "1,5": 1.5, "1,500": 1.5, "1.500": 1500, "\u22121.234,5": -1234.5 },
    ["1.5", "1,5,0", "1,500.5"],
  ],
  ["fr", "12 345,6", { "1 234,5": 1234.5, "1\u00a0234": 1234, "1\u202f234": 1234 }, ["1.5", "1.500", "12 34"]],
  ["de-CH", "12'345.6", { "1'234.5": 1234.5, "1\u2019234": 1234 }, ["1,5"]],
  ["es", "12.345,6", { "1.234": 1234, "1234,5": 1234.5 }, ["1.23"]],
  ["en-IN", "12,345.6", { "12,34,567.5": 1234567.5, "1,234,567": 1234567 }, ["12,34", "1,234,56,789"]],
  ["ar-EG", "١٢٬٣٤٥٫٦", { "١٬٢٣٤٫٥": 1234.5, "\u061c-٣": -3, "1,234.5": 1234.5 }, ["١٬٢"]],
])("toNumberIn(%j) reads numbers like %s", (locale, example, converts, rejects) =>
  checkConformance(toNumberIn(locale), {
    accepts: [1.5],
    converts: Object.entries(converts),
    rejects,
    code: "toNumberIn",
    message: `Must be a number written like ${example}`,
  }),
);

test.each([
  ["", "Must be a number, not empty text"],
  ["9.007.199.254.740.993", "Must be a number small enough to keep all its digits"],
  [NaN, "Must be a finite number"],
  [true, "Must be a number, or text that holds one"],
])("%j fails as it does for toNumber", (value, message) => {
  expect(tryValidate(value, toNumberIn("de")).errors).toMatchObject([{ message, params: { locale: "de" } }]);
});

test("a message of the caller's replaces every cause", () =>
  checkConformance(toNumberIn("de", "Keine Zahl"), { rejects: ["", "x", true], message: "Keine Zahl" }));

test.each([[[]], [[7]], [[""]], [["en_US"]], [["zz"]], [["en", 7]], [["en", "m", 1]]])(
  "bad arguments %j throw",
  (args) => {
    expect(() => (toNumberIn as (...args: unknown[]) => unknown)(...args)).toThrow(RuleError);
  },
);

test("megabytes of near-miss text are refused", () => {
  for (const text of [`1${",000".repeat(500_000)}x`, `${"1".repeat(2e6)},000`, ".".repeat(2e6)]) {
    expect(tryValidate(text, toNumberIn("en")).ok).toBe(false);
  }
});

test("what Intl.NumberFormat prints is read back", () => {
  const locales =
    "en de fr es pt-PT de-CH de-AT sv fi pl ru he ar-EG ar-MA fa ur-IN hi bn mr my ne ja ff-Adlm zh-u-nu-hanidec zh-u-nu-fullwide";
  const formats = locales
    .split(" ")
    .flatMap((locale) =>
      [true, false].map((useGrouping) => ({ locale, format: new Intl.NumberFormat(locale, { useGrouping }) })),
    );
  fc.assert(
    fc.property(
      fc.constantFrom(...formats),
      fc.integer(),
      fc.constantFrom(1, 10, 1000),
      ({ locale, format }, whole, scale) => {
        expect(tryValidate(format.format(whole / scale), toNumberIn(locale))).toEqual({
          ok: true,
          value: whole / scale,
        });
      },
    ),
    fuzz,
  );
});

test("German text passes exactly when a regex for it matches", () => {
  const german = /^-?(?:(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?|,\d+)$/;
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("0", "1", "25", ".500", ".", ",", "-"), maxLength: 5 }), (text) => {
      const result = tryValidate(text, toNumberIn("de"));
      const expected = german.test(text) ? Number(text.replaceAll(".", "").replace(",", ".")) : "refused";
      expect(result.ok ? result.value : "refused").toBe(expected);
    }),
    fuzz,
  );
});
