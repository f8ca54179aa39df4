import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toNumber } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

function read(value: unknown): unknown {
  const result = tryValidate(value, toNumber);
  return result.ok ? result.value : "refused";
}

test("toNumber reads numbers as people type them", () =>
  checkConformance(toNumber, {
    accepts: [0, -0, 1.5, Number.MAX_VALUE],
    converts: [
      [" 42 ", 42],
      ["+1.5", 1.5],
      [".5", 0.5],
      ["5.", 5],
      ["1e3", 1000],
      ["1E-2", 0.01],
      ["\u22123", -3],
      ["４２", 42],
      ["－１．５", -1.5],
      ["007", 7],
      ["-0", -0],
      ["0e999", 0],
      ["0.1000000000000000000000001", 0.1],
      ["9007199254740991", 2 ** 53 - 1],
      ["18446744073709551616", 2 ** 64],
      ["1e23", 1e23],
    ],
  }));

test.each<[string, unknown[]]>([
  ["Must be a number, not empty text", ["", " \n"]],
  [
    "Must be a number in decimal digits, with no other text",
    ["12kg", "0x10", "0b1", "1_000", "1 000", "Infinity", "NaN", ".", "-", "1e", "--1", "1.2.3", "2²", "½", "a,1", ","],
  ],
  [
    "Must be a number without commas, which are ambiguous; use a point for decimals",
    ["1,5", "1,500", "-1.500,25", "１，５"],
  ],
  ["Must be a number that is not too large to represent", ["1e999", "-1e999", "9".repeat(400)]],
  ["Must be a number that is not too close to zero to represent", ["1e-999"]],
  [
    "Must be a number small enough to keep all its digits",
    ["9007199254740993", "-9007199254740993.0", "9.007199254740993e15", "12345678901234567890"],
  ],
  ["Must be a finite number", [NaN, Infinity]],
  ["Must be a number, or text that holds one", [true, [1], 1n, new Date(0), Symbol("1"), Object.create(null)]],
])("%s", (message, rejects) => checkConformance(toNumber, { rejects, code: "toNumber", message }));

test("unreadable text is a failed type check, but a number out of range is not", () => {
  const isTypeCheck = (text: string) => tryValidate(text, toNumber).errors?.[0]?.details.typeCheck ?? false;
  expect(["x", "1,5", "1e999"].map(isTypeCheck)).toEqual([true, true, false]);
});

test("megabytes of near-miss text are refused", () => {
  const many = (text: string) => text.repeat(2_000_000);
  for (const text of [
    `${many("1")}x`,
    `1.${many("0")}x`,
    `${many("1,")}x`,
    `1${many(" ")}1`,
    `9007199254740992.${many("0")}1`,
  ]) {
    expect(read(text)).toBe("refused");
  }
});

test("every finite number is read back from its text", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      expect(read(String(number))).toBe(number + 0);
      expect(read(number.toExponential())).toBe(number + 0);
    }),
    fuzz,
  );
});

test("an integer passes exactly when the number is, or prints as, that integer", () => {
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 58n), 2n ** 58n), (integer) => {
      const number = Number(integer);
      const isKept = BigInt(number) === integer || String(number) === String(integer);
      expect(read(String(integer))).toBe(isKept ? number : "refused");
    }),
    fuzz,
  );
});

test("short text is read as Number reads it, but for blanks, other bases and lost values", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."00112599..eE+- ,x_"), maxLength: 8 }), (text) => {
      const number = Number(text);
      const underflows = number === 0 && /^[^e]*[1-9]/i.test(text);
      const isNumber = Number.isFinite(number) && text.trim() !== "" && !text.includes("x") && !underflows;
      expect(read(text)).toBe(isNumber ? number : "refused");
    }),
    fuzz,
  );
});
