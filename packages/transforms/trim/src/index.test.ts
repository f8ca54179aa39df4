import { validateValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { trim } from "./index.js";

test("trim removes white space at the ends only", () =>
  checkConformance(trim, {
    accepts: ["", "a  b"],
    converts: [
      [" a b\n", "a b"],
      ["\u00a0\ufeffa\u3000", "a"],
      [" \t", ""],
    ],
    rejects: [7, false, [" a"], { trim: () => "a" }, new String(" a"), Symbol("a"), 1n],
    code: "trim",
    message: "Must be a string",
  }));

test("a deeply frozen input gives a new object", () => {
  const input = Object.freeze({ user: Object.freeze({ name: " Ada " }) });
  expect(validateValue(input, { user: { name: trim } })).toEqual({ user: { name: "Ada" } });
  expect(input.user.name).toBe(" Ada ");
});
