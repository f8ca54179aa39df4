import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { isDate } from "./index.js";

test("isDate accepts valid dates from any realm", () =>
  checkConformance(isDate, {
    accepts: [new Date(0), new Date(8.64e15), new (class extends Date {})(5), runInNewContext("new Date(5)")],
    rejects: [
      new Date(NaN),
      runInNewContext("new Date(NaN)"),
      0,
      "2025-01-31",
      { getTime: () => 0 },
      { [Symbol.toStringTag]: "Date" },
      Object.create(Date.prototype),
      Object.create(null),
    ],
    code: "isDate",
    message: "Must be a date",
  }));

test("isDate is a type check", () => {
  expect(tryValidate("text", isDate).errors?.[0]?.details.typeCheck).toBe(true);
});
