import { runInNewContext } from "node:vm";
import { RuleError, testValue, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bound, lengthBound } from "./index.js";

const atLeast = bound("atLeast", ">=");
const schemaOf = (rule: { jsonSchema?: unknown }) => (rule.jsonSchema as (() => unknown) | undefined)?.();

test("a date limit takes valid dates only", () =>
  checkConformance(atLeast(runInNewContext("new Date(0)")), {
    accepts: [new Date(0)],
    rejects: [5, 5n, "2025-01-01", new Date(NaN), { getTime: () => 5 }, Object.create(Date.prototype)],
    code: "atLeast",
    message: "Must be a date that is on or after 1970-01-01T00:00:00.000Z",
  }));

test("a date limit is copied when the rule is made", () => {
  const limit = new Date(1000);
  const rule = atLeast(limit);
  limit.setTime(0);
  expect(tryValidate(new Date(500), rule).errors?.[0]?.params).toEqual({ limit: new Date(1000) });
});

test("numbers and bigints compare exactly beyond 2 ** 53", () => {
  expect(testValue(2 ** 53, atLeast(2n ** 53n + 1n))).toBe(false);
  expect(testValue(2n ** 53n + 1n, bound("atMost", "<=")(2 ** 53))).toBe(false);
});

test("an error with a bigint limit can be written as JSON", () => {
  expect(JSON.stringify(tryValidate(1n, atLeast(5n)).errors)).toContain('"params":{"limit":"5"}');
});

test("a bound has a JSON Schema only where one is exact", () => {
  expect(schemaOf(atLeast(5n))).toEqual({ type: "number", minimum: 5 });
  expect(schemaOf(bound("below", "<")(1.5))).toEqual({ type: "number", exclusiveMaximum: 1.5 });
  expect(schemaOf(atLeast(-Infinity))).toEqual({ type: "number" });
  expect(schemaOf(atLeast(Infinity))).toBe(false);
  expect(schemaOf(atLeast(2n ** 53n + 1n))).toBeUndefined();
  expect(schemaOf(atLeast(new Date(0)))).toBeUndefined();
});

test("a length bound counts as the string's iterator does, lone surrogates included", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "\u{1F600}", "\ud83d", "\ude00"), maxLength: 8 });
  fc.assert(
    fc.property(text, fc.nat(9), (value, limit) => {
      expect(testValue(value, lengthBound("long", ">=")(limit))).toBe([...value].length >= limit);
      expect(testValue(value, lengthBound("short", "<=")(limit))).toBe([...value].length <= limit);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([undefined, null, NaN, "5", new Date(NaN), {}])("%s is no limit", (limit) => {
  expect(() => atLeast(limit as never)).toThrow(
    "atLeast(limit, message?) needs a number other than NaN, a bigint or a valid date",
  );
});

test.each([undefined, -1, 1.5, NaN, Infinity, "5", 5n])("%s is no length", (limit) => {
  expect(() => lengthBound("long", ">=")(limit as never)).toThrow(
    "long(limit, message?) needs a whole number, 0 or more",
  );
});

test("other mistakes are refused", () => {
  expect(() => bound("x", "==" as never)).toThrow(RuleError);
  expect(() => lengthBound("x", ">" as never)).toThrow(RuleError);
  expect(() => atLeast(1, 5 as never)).toThrow(RuleError);
  expect(() => Reflect.apply(atLeast, undefined, [1, "No", 2])).toThrow(RuleError);
  expect(() => tryValidate(1, atLeast as never)).toThrow(RuleError);
});

test.each([
  ["atLeast", atLeast, 1, 10],
  ["atLeast", atLeast, 1n, 10n],
  ["atLeast", atLeast, new Date(0), new Date(10)],
  ["fitsIn", lengthBound("fitsIn", "<="), 1, 10],
])("%s given two limits says how to write a range", (code, factory, from, to) => {
  expect(() => factory(from, to)).toThrow(
    new RuleError(`${code}(limit, message?) takes one limit; for a range, put a rule for each end in the list`),
  );
});
