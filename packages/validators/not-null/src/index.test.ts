import { testValue, validateValue } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { checkConformance } from "@inv/testing";
import { transform } from "@inv/transform";
import { expect, test } from "vitest";
import { notNull } from "./index.js";

test("notNull refuses null only", () =>
  checkConformance(notNull, {
    accepts: [undefined, false, 0, ""],
    rejects: [null],
    code: "notNull",
    message: "Must not be null",
  }));

test("notNull lets a key be absent", () => {
  expect(validateValue({}, { name: notNull })).toStrictEqual({});
});

test("notNull is judged where it stands", () => {
  expect(validateValue(undefined, [notNull, defaultTo(5)])).toBe(5);
  expect(testValue(null, [notNull, defaultTo(5)])).toBe(false);
  expect(testValue(1, [transform(() => null), notNull])).toBe(false);
});
