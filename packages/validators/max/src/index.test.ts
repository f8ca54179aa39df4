import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { max } from "./index.js";

test("max compares numbers and bigints", () =>
  checkConformance(max(0), {
    accepts: [0, -0, 0n, -5e-324, -1n, -Infinity],
    rejects: [5e-324, 1, 1n, Infinity],
    code: "max",
    message: "Must be at most 0",
  }));

test("max takes a bigint as the limit", () =>
  checkConformance(max(0n), {
    accepts: [0, -0, 0n, -5e-324, -1n, -Infinity],
    rejects: [5e-324, 1, 1n, Infinity],
    code: "max",
    message: "Must be at most 0",
  }));

test("max compares dates from any realm", () =>
  checkConformance(max(new Date(1000)), {
    accepts: [new Date(1000), new Date(999), runInNewContext("new Date(1000)")],
    rejects: [new Date(1001), runInNewContext("new Date(1001)")],
    code: "max",
    message: "Must be on or before 1970-01-01T00:00:01.000Z",
  }));

test("max converts nothing", () =>
  checkConformance(max(0), {
    rejects: [NaN, "7", "-7", "", true, [], new Date(0), new Number(0), Symbol(), Object.create(null)],
    code: "max",
    message: "Must be a number that is at most 0",
  }));

test("max reports its params, and takes a message", () => {
  expect(tryValidate(NaN, max(5)).errors?.[0]?.params).toEqual({ limit: 5 });
  expect(tryValidate(NaN, max(5, "No")).errors?.[0]?.message).toBe("No");
});
