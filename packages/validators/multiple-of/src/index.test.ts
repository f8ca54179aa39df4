import { RuleError, testValue, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { multipleOf } from "./index.js";

test("multipleOf accepts whole multiples", () =>
  checkConformance(multipleOf(5), {
    accepts: [0, -0, 5, -15, 10n, 10n ** 400n],
    rejects: [1, 2.5, 7n, 5.000000000000001],
    code: "multipleOf",
    message: "Must be a multiple of 5",
  }));

test("multipleOf refuses other types and numbers that are not finite", () =>
  checkConformance(multipleOf(5), {
    rejects: [NaN, Infinity, "5", [5], false, Symbol(), Object.create(null)],
    code: "multipleOf",
    message: "Must be a number that is a multiple of 5",
  }));

test.each([
  [19.99, 0.01, true],
  [0.015, 0.01, false],
  [-1.1, 0.1, true],
  [0.3, 0.1, true],
  [0.1 + 0.2, 0.1, false],
  [4.5, 1.5, true],
  [3e-7, 1e-7, true],
  [1.5e-7, 1e-7, false],
  [1e-30, 0.01, false],
  [3e-30, 1.5e-30, true],
  [1e23, 10, true],
  [1e23, 3, false],
  [1e308, 0.123456789, false],
  [1e308, 5e-324, true],
  [5e-324, 1e308, false],
  [3e21, 1.5e21, true],
  [Number.MAX_SAFE_INTEGER, 2, false],
  [3n, 1.5, true],
  [4n, 1.5, false],
  [6, 3n, true],
  [6.5, 3n, false],
  [2n ** 64n + 1n, 2n, false],
])("%s as a multiple of %s is %s", (value, step, verdict) => {
  expect(testValue(value, multipleOf(step))).toBe(verdict);
});

test("multipleOf agrees with whole-number arithmetic at any scale", () => {
  const cases = [
    fc.integer({ min: 1, max: 99_999 }),
    fc.integer({ min: -1e9, max: 1e9 }),
    fc.nat(2),
    fc.integer({ min: -30, max: 30 }),
  ] as const;
  fc.assert(
    fc.property(...cases, (units, times, rest, exponent) => {
      const digits = units * times + rest;
      expect(testValue(Number(`${digits}e${exponent}`), multipleOf(Number(`${units}e${exponent}`)))).toBe(
        digits % units === 0,
      );
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test("multipleOf reports its params, and takes a message", () => {
  expect(tryValidate(0.2, multipleOf(0.5)).errors?.[0]?.params).toEqual({ step: 0.5 });
  expect(tryValidate(0.2, multipleOf(0.5, "No")).errors?.[0]?.message).toBe("No");
});

test.each([0, -1, 0n, NaN, Infinity, "5", undefined])("%s is no step", (step) => {
  expect(() => multipleOf(step as never)).toThrow(RuleError);
});
