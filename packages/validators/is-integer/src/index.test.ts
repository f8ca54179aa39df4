import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { isInteger } from "./index.js";

test("isInteger accepts numbers with no fraction", () =>
  checkConformance(isInteger, {
    accepts: [0, -0, -7, 2 ** 53, 1e20],
    rejects: [1.5, 5e-324, NaN, Infinity, "7", 7n, true, [7], Symbol()],
    code: "isInteger",
    message: "Must be an integer",
  }));

test("isInteger is a type check", () => {
  expect(tryValidate("text", isInteger).errors?.[0]?.details.typeCheck).toBe(true);
});
