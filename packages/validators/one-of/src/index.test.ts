import { RuleError, testValue, tryValidate } from "@inv/core";
import { isString } from "@inv/is-string";
import { checkConformance } from "@inv/testing";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { oneOf } from "./index.js";

test("oneOf accepts the listed values", () =>
  checkConformance(oneOf(["local", "global"]), {
    accepts: ["local", "global"],
    rejects: ["Local", "", ["local"], 0, Symbol(), Object.create(null)],
    code: "oneOf",
    message: "Must be one of: 'local', 'global'",
  }));

test("oneOf converts nothing, finds NaN, and prints any value", () =>
  checkConformance(oneOf([0, NaN, 2n, true, Symbol.iterator, "a\nb"]), {
    accepts: [0, -0, NaN, 2n, true, Symbol.iterator],
    rejects: ["0", 2, 1, false],
    code: "oneOf",
    message: "Must be one of: 0, NaN, 2n, true, Symbol(Symbol.iterator), 'a\\nb'",
  }));

test("oneOf compares dates by their time", () =>
  checkConformance(oneOf([new Date(0), 5]), {
    accepts: [new Date(0), runInNewContext("new Date(0)"), 5],
    rejects: [0, new Date(5)],
    code: "oneOf",
    message: "Must be one of: 1970-01-01T00:00:00.000Z, 5",
  }));

test.each([1, 2, 3, 4, 5, 12, 13, 300])("oneOf finds each of %i values, and no other", (count) => {
  const values = Array.from({ length: count }, (_, index) => index);
  expect([-1, ...values, count, "0", NaN].filter((value) => testValue(value, oneOf(values)))).toEqual(values);
});

test("oneOf compares other objects by identity", () => {
  const only = Object.create(null);
  expect([only, Object.create(null)].map((value) => testValue(value, oneOf([only])))).toEqual([true, false]);
});

test("oneOf copies its list", () => {
  const values = [1, 2, 3, 4, 5];
  const rule = oneOf(values);
  values.push(6);
  expect(tryValidate(6, rule).errors?.[0]?.message).toBe("Must be one of: 1, 2, 3, 4, 5");
});

test("oneOf has a JSON Schema where its values are JSON", () => {
  const schemaOf = (values: unknown[]) => (oneOf(values).jsonSchema as () => unknown)();
  expect(schemaOf(["a", 1, "a", null, false])).toEqual({ enum: ["a", 1, false] });
  expect(schemaOf([null])).toBe(false);
  for (const value of [1n, NaN, {}]) expect(schemaOf(["a", value])).toBeUndefined();
});

test("oneOf reports its params, and takes a message", () => {
  expect(tryValidate(3, oneOf([1, 2])).errors?.[0]?.params).toEqual({ values: [1, 2] });
  expect(tryValidate(3, oneOf([1, 2], "No")).errors?.[0]?.message).toBe("No");
});

test("oneOf is a type check", () => {
  expect(tryValidate(true, oneOf([1])).errors?.[0]?.details.typeCheck).toBe(true);
});

test("oneOf refuses what is no list of values", () => {
  expect(() => oneOf([])).toThrow(RuleError);
  expect(() => oneOf("a" as never, "b")).toThrow(RuleError);
  expect(() => oneOf(undefined as never)).toThrow(RuleError);
});

test("oneOf refuses a rule among its values, and points to either", () => {
  expect(() => oneOf(["a", isString])).toThrow(
    new RuleError("oneOf([a, b, ...]) takes values; for rules, write either([a, b, ...])"),
  );
});

test("takes the values of an enum, and not the names of its members", async () => {
  enum Mixed {
    Low,
    High = 1.5,
    Top = High,
    Below = -1,
    Named = "named",
    Pointer = "Low",
  }
  await checkConformance(oneOf(Mixed), {
    accepts: [0, 1.5, -1, "named", "Low"],
    rejects: ["High", "Top", "Named", "0", 1],
  });
  expect(oneOf(Mixed).params.values).toEqual([0, 1.5, -1, "named", "Low"]);
  await checkConformance(oneOf({ 1: "a", b: "c", c: "b" }), { accepts: ["a", "b", "c"], rejects: [1, "1"] });
  for (const members of [{}, oneOf([1]), { a: oneOf([1]) }, new Set([1])])
    expect(() => oneOf(members)).toThrow(RuleError);
});
