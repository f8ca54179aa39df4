import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { isBoolean } from "./index.js";

test("isBoolean accepts primitive booleans only", () =>
  checkConformance(isBoolean, {
    accepts: [true, false],
    rejects: [0, 1, "", "true", new Boolean(true), Object.create(null), Symbol()],
    code: "isBoolean",
    message: "Must be a boolean",
  }));

test("isBoolean is a type check", () => {
  expect(tryValidate("text", isBoolean).errors?.[0]?.details.typeCheck).toBe(true);
});
