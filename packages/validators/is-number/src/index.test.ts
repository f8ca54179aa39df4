import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { isNumber } from "./index.js";

test("isNumber accepts finite numbers only", () =>
  checkConformance(isNumber, {
    accepts: [0, -0, 1.5, -7, Number.MAX_VALUE, Number.MIN_VALUE],
    rejects: [NaN, "7", 7n, true, [7], new Number(7), Symbol()],
    code: "isNumber",
    message: "Must be a number",
  }));

test("isNumber is a type check", () => {
  expect(tryValidate("text", isNumber).errors?.[0]?.details.typeCheck).toBe(true);
});

test("isNumber tells an infinity, which is a number, what it lacks", () =>
  checkConformance(isNumber, { rejects: [Infinity, -Infinity], code: "isNumber", message: "Must be a finite number" }));
