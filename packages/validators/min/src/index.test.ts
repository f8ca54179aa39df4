import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { min } from "./index.js";

test("min compares numbers and bigints", () =>
  checkConformance(min(0), {
    accepts: [0, -0, 0n, 5e-324, 1n, Infinity],
    rejects: [-5e-324, -1, -1n, -Infinity],
    code: "min",
    message: "Must be at least 0",
  }));

test("min takes a bigint as the limit", () =>
  checkConformance(min(0n), {
    accepts: [0, -0, 0n, 5e-324, 1n, Infinity],
    rejects: [-5e-324, -1, -1n, -Infinity],
    code: "min",
    message: "Must be at least 0",
  }));

test("min compares dates from any realm", () =>
  checkConformance(min(new Date(1000)), {
    accepts: [new Date(1000), new Date(1001), runInNewContext("new Date(1000)")],
    rejects: [new Date(999), runInNewContext("new Date(999)")],
    code: "min",
    message: "Must be on or after 1970-01-01T00:00:01.000Z",
  }));

test("min converts nothing", () =>
  checkConformance(min(0), {
    rejects: [NaN, "7", "-7", "", true, [], new Date(0), new Number(0), Symbol(), Object.create(null)],
    code: "min",
    message: "Must be a number that is at least 0",
  }));

test("min reports its params, and takes a message", () => {
  expect(tryValidate(NaN, min(5)).errors?.[0]?.params).toEqual({ limit: 5 });
  expect(tryValidate(NaN, min(5, "No")).errors?.[0]?.message).toBe("No");
});
