import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { minLength } from "./index.js";

test("minLength counts the code points of a string", () =>
  checkConformance(minLength(2), {
    accepts: ["ab", "abc", "\u{1F600}\u{1F600}", "a\u{1F600}"],
    rejects: ["", "a", "\u{1F600}"],
    code: "minLength",
    message: "Must have at least 2 characters",
  }));

test("minLength counts the items of an array", () =>
  checkConformance(minLength(2), {
    accepts: [[1, 2], [, ,], runInNewContext("[1, 2, 3]")],
    rejects: [[], [1]],
    code: "minLength",
    message: "Must have at least 2 items",
  }));

test("minLength refuses other types", () =>
  checkConformance(minLength(1), {
    rejects: [3, true, { length: 1 }, new Set([1]), new Uint8Array(1), Math.abs, Symbol()],
    code: "minLength",
    message: "Must be a string or an array with a length of at least 1",
  }));

test("minLength speaks of one character in the singular", () =>
  checkConformance(minLength(1), {
    accepts: ["a"],
    rejects: [""],
    code: "minLength",
    message: "Must have at least 1 character",
  }));

test("minLength reports its params, and takes a message", () => {
  expect(tryValidate(3, minLength(5)).errors?.[0]?.params).toEqual({ limit: 5 });
  expect(tryValidate(3, minLength(5, "No")).errors?.[0]?.message).toBe("No");
});
