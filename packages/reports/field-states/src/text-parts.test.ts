import { minLength } from "@inv/min-length";
import { defineCombinator } from "@inv/protocol";
import { required } from "@inv/required";
import { expect, test } from "vitest";
import { fieldStates } from "./index.js";

const csvOf = (rules, types) =>
  defineCombinator({
    code: "csvOf",
    children: [{ rules, part: true }],
    meta: { types, transforms: true },
    build:
      ({ children }) =>
      (value, scope) => {
        const items = Array.isArray(value) ? value : value.split(",");
        const inner = scope.enter(items);
        return items.map((item, index) => {
          inner.key = index;
          return children[0].run(item, inner);
        });
      },
  });
const fieldFor = (p, types = ["string"]) => fieldStates({ p }, { p: [required, csvOf(minLength(2), types)] }).fields.p;

test("a text that is split into parts is one leaf", () => {
  expect(fieldFor(undefined)).toEqual({ error: "Required value is missing", isRequired: true });
  expect(fieldFor("ab,cd")).toEqual({ value: ["ab", "cd"], isRequired: true });
  expect(fieldFor("ab,c")).toEqual({ error: expect.stringContaining("2"), isRequired: true });
});

test("where an array would do too, the value decides", () => {
  expect(fieldFor("ab", ["string", "array"])).toEqual({ value: ["ab"], isRequired: true });
  expect(fieldFor(["ab"], ["string", "array"])).toEqual({ item0: { value: "ab", isRequired: false } });
});
