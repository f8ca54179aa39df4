import { allOf } from "@inv/all-of";
import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { ValidationError, type Rules } from "@inv/core";
import { either } from "@inv/either";
import { invariant } from "@inv/invariant";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { keepValid } from "@inv/keep-valid";
import { oneOf } from "@inv/one-of";
import { required } from "@inv/required";
import { expect, test } from "vitest";
import { check } from "./index.js";

const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));
const nest = <T>(levels: number, inner: T, wrap: (below: T) => T): T => times(levels, () => 0).reduce(wrap, inner);
const wrong = times(1000, () => true);
const LONG = "é\u0001".repeat(50_000);
const keys = Object.fromEntries(times(300, (index) => [`key${index}`, isString]));
const quoting = () => new ValidationError(LONG);

test.each<[string, Rules, unknown]>([
  ["a key of 1 MB", anyProperty({ value: arrayOf(isString) }), { ["k".repeat(1e6)]: wrong }],
  [
    "many keys that need escaping",
    nest<Rules>(5, arrayOf(isString), (value) => anyProperty({ value })),
    nest<unknown>(5, wrong, (below) => ({ [LONG]: below })),
  ],
  ["10,000 choices", arrayOf(oneOf(times(10_000, (index) => `choice${index}`))), wrong],
  ["long messages", arrayOf(quoting), wrong],
  ["long warnings", [keepValid(quoting), isString], wrong],
  ["long descriptions", arrayOf(invariant("T", isString, { description: "line\n".repeat(5000) })), wrong],
  ["many keys that pass", arrayOf(invariant("T", { ...keys, id: required })), times(1000, () => ({}))],
  ["many sub-errors", arrayOf(either([arrayOf(isString), arrayOf(isNumber)])), times(30, () => wrong)],
  ["shared invariants", [isString, nest<Rules>(30, isNumber, (below) => invariant("T", [below, below]))], 1],
  ["shared untitled rules", [isString, nest<Rules>(30, isNumber, (below) => allOf([below, below]))], 1],
])("the text and the JSON stay under 5 MB, and give a reason: %s", (_, rules, value) => {
  const report = check(rules, value);
  expect(Buffer.byteLength(String(report))).toBeLessThan(5e6);
  expect(Buffer.byteLength(JSON.stringify(report))).toBeLessThan(5e6);
  expect(report.message).toMatch(/^(Must be|Required|é)/);
});

test("a long message is cut only where the report would be too large, and `errors` keeps it whole", () => {
  expect(check(quoting, 1).message).toBe(LONG);
  const { children, errors } = check(arrayOf(quoting), wrong);
  expect([children[0]!.message, errors[999]!.message]).toEqual([`${LONG.slice(0, 300)}…`, LONG]);
});

test("past the first items with many keys, a failure is shown by its path alone", () => {
  const { children } = check(
    arrayOf(invariant("T", { ...keys, id: required })),
    times(1000, () => ({})),
  );
  expect([children[0]!.title, children[999]!.title]).toEqual(["0: T", "999 -> id: Required value is missing"]);
});
