import { isString } from "@inv/is-string";
import { runInNewContext } from "node:vm";
import { RuleError, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { equals } from "./index.js";

test("equals accepts one value", () =>
  checkConformance(equals("yes"), {
    accepts: ["yes"],
    rejects: ["Yes", ["yes"], true, Symbol(), Object.create(null)],
    code: "equals",
    message: "Must equal 'yes'",
  }));

test("equals takes -0 for 0, and converts nothing", () =>
  checkConformance(equals(0), {
    accepts: [0, -0],
    rejects: ["0", "", false, 0n, NaN],
    code: "equals",
    message: "Must equal 0",
  }));

test("equals takes false as a value", () =>
  checkConformance(equals(false), {
    accepts: [false],
    rejects: [0, true],
    code: "equals",
    message: "Must equal false",
  }));

test("equals finds NaN", () =>
  checkConformance(equals(NaN), {
    accepts: [NaN],
    rejects: [0, "NaN", {}],
    code: "equals",
    message: "Must equal NaN",
  }));

test("equals compares dates by their time", () =>
  checkConformance(equals(new Date(0)), {
    accepts: [new Date(0), runInNewContext("new Date(0)")],
    rejects: [0, new Date(1), new Date(NaN)],
    code: "equals",
    message: "Must equal 1970-01-01T00:00:00.000Z",
  }));

const only = { a: 1 };

test("equals compares other objects by identity", () =>
  checkConformance(equals(only), {
    accepts: [only],
    rejects: [{ a: 1 }],
    code: "equals",
    message: "Must be the expected object itself",
  }));

test("equals copies a date", () => {
  const date = new Date(0);
  const rule = equals(date);
  date.setTime(5);
  expect(tryValidate(date, rule).errors?.[0]?.params).toEqual({ expected: new Date(0) });
});

test("equals reports its params, and takes a message", () => {
  expect(tryValidate(5, equals(5n)).errors?.[0]?.params).toEqual({ expected: 5n });
  expect(tryValidate(5, equals(5n, "No")).errors?.[0]?.message).toBe("No");
});

test("equals is a type check", () => {
  expect(tryValidate(true, equals(1)).errors?.[0]?.details.typeCheck).toBe(true);
});

test("equals needs a value", () => {
  expect(() => equals(undefined)).toThrow(RuleError);
});

test("equals refuses a rule as its value", () => {
  expect(() => equals(isString)).toThrow(RuleError);
});
