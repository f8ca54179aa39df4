import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { isBigInt } from "./index.js";

test("isBigInt accepts primitive bigints only", () =>
  checkConformance(isBigInt, {
    accepts: [0n, -7n, 10n ** 400n],
    rejects: [7, "7", "7n", Object(7n), Symbol()],
    code: "isBigInt",
    message: "Must be a bigint",
  }));

test("isBigInt is a type check", () => {
  expect(tryValidate("text", isBigInt).errors?.[0]?.details.typeCheck).toBe(true);
});
