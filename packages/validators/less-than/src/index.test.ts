import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { lessThan } from "./index.js";

test("lessThan compares numbers and bigints", () =>
  checkConformance(lessThan(0), {
    accepts: [-5e-324, -1, -1n, -Infinity],
    rejects: [0, -0, 0n, 1, Infinity],
    code: "lessThan",
    message: "Must be less than 0",
  }));

test("lessThan takes a bigint as the limit", () =>
  checkConformance(lessThan(0n), {
    accepts: [-5e-324, -1, -1n, -Infinity],
    rejects: [0, -0, 0n, 1, Infinity],
    code: "lessThan",
    message: "Must be less than 0",
  }));

test("lessThan compares dates from any realm", () =>
  checkConformance(lessThan(new Date(1000)), {
    accepts: [new Date(999), runInNewContext("new Date(999)")],
    rejects: [new Date(1000), new Date(1001), runInNewContext("new Date(1000)")],
    code: "lessThan",
    message: "Must be before 1970-01-01T00:00:01.000Z",
  }));

test("lessThan converts nothing", () =>
  checkConformance(lessThan(0), {
    rejects: [NaN, "7", "-7", "", true, [], new Date(0), new Number(0), Symbol(), Object.create(null)],
    code: "lessThan",
    message: "Must be a number that is less than 0",
  }));

test("lessThan reports its params, and takes a message", () => {
  expect(tryValidate(NaN, lessThan(5)).errors?.[0]?.params).toEqual({ limit: 5 });
  expect(tryValidate(NaN, lessThan(5, "No")).errors?.[0]?.message).toBe("No");
});
