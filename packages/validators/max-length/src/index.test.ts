import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { maxLength } from "./index.js";

test("maxLength counts the code points of a string", () =>
  checkConformance(maxLength(2), {
    accepts: ["", "ab", "\u{1F600}\u{1F600}", "a\u{1F600}"],
    rejects: ["abc", "\u{1F600}\u{1F600}a", "a\u{1F600}b"],
    code: "maxLength",
    message: "Must have at most 2 characters",
  }));

test("maxLength counts the items of an array", () =>
  checkConformance(maxLength(2), {
    accepts: [[], [1, 2], runInNewContext("[1]")],
    rejects: [
      [1, 2, 3],
      [, , ,],
    ],
    code: "maxLength",
    message: "Must have at most 2 items",
  }));

test("maxLength refuses other types", () =>
  checkConformance(maxLength(1), {
    rejects: [3, true, { length: 1 }, new Set([1]), new Uint8Array(1), Math.abs, Symbol()],
    code: "maxLength",
    message: "Must be a string or an array with a length of at most 1",
  }));

test("maxLength speaks of one character in the singular", () =>
  checkConformance(maxLength(1), {
    accepts: ["a"],
    rejects: ["ab"],
    code: "maxLength",
    message: "Must have at most 1 character",
  }));

test("maxLength reports its params, and takes a message", () => {
  expect(tryValidate(3, maxLength(5)).errors?.[0]?.params).toEqual({ limit: 5 });
  expect(tryValidate(3, maxLength(5, "No")).errors?.[0]?.message).toBe("No");
});
