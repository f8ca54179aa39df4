import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { moreThan } from "./index.js";

test("moreThan compares numbers and bigints", () =>
  checkConformance(moreThan(0), {
    accepts: [5e-324, 1, 1n, Infinity],
    rejects: [0, -0, 0n, -1, -Infinity],
    code: "moreThan",
    message: "Must be more than 0",
  }));

test("moreThan takes a bigint as the limit", () =>
  checkConformance(moreThan(0n), {
    accepts: [5e-324, 1, 1n, Infinity],
    rejects: [0, -0, 0n, -1, -Infinity],
    code: "moreThan",
    message: "Must be more than 0",
  }));

test("moreThan compares dates from any realm", () =>
  checkConformance(moreThan(new Date(1000)), {
    accepts: [new Date(1001), runInNewContext("new Date(1001)")],
    rejects: [new Date(1000), new Date(999), runInNewContext("new Date(1000)")],
    code: "moreThan",
    message: "Must be after 1970-01-01T00:00:01.000Z",
  }));

test("moreThan converts nothing", () =>
  checkConformance(moreThan(0), {
    rejects: [NaN, "7", "-7", "", true, [], new Date(0), new Number(0), Symbol(), Object.create(null)],
    code: "moreThan",
    message: "Must be a number that is more than 0",
  }));

test("moreThan reports its params, and takes a message", () => {
  expect(tryValidate(NaN, moreThan(5)).errors?.[0]?.params).toEqual({ limit: 5 });
  expect(tryValidate(NaN, moreThan(5, "No")).errors?.[0]?.message).toBe("No");
});
