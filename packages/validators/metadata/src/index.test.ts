import { check } from "@inv/check";
import { prepare, RuleError, testValue, tryValidate } from "@inv/core";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { not } from "@inv/not";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { metadata } from "./index.js";

const note = metadata({ id: "Name", description: "A name" });

test("metadata passes every value unchanged", () => checkConformance(note, { accepts: ["", 0, false, {}, [], 1n] }));

test("it leaves no step and no test in the plan", () => {
  const list = prepare([note, isString, note], undefined, { shares: true });
  expect(list.children.map(({ rule }) => rule)).toEqual([isString]);
  expect(list.quickTest).toMatchObject({ test: isString.test, next: undefined });
});

test("as a branch it would accept anything, so it is a mistake", () => {
  expect(() => either([isString, isNumber, note])).toThrow(RuleError);
  expect(() => either([isString, isNumber, note])).toThrow("write [either([a, b]), metadata(...)]");
  expect(testValue(true, [either([isString, isNumber]), note])).toBe(false);
});

test("it does not make a combinator look at a missing value, or change what one says", () => {
  expect(testValue(undefined, not([note, isString]))).toBe(true);
  const messageOf = (branch) => tryValidate(true, either([branch, isNumber])).errors[0].message;
  expect(messageOf([note, isString])).toBe(messageOf(isString));
});

test.each([{ name: 1 }, { name: "Ada" }, {}])("a report on %j is the same without it", (value) => {
  const plain = check({ name: [required, isString] }, value);
  expect(String(check([note, { name: [note, required, isString, note] }], value))).toBe(String(plain));
  expect(String(plain)).toContain("Invariant");
});

test.each([
  ["text", "Write metadata({"],
  [{ name: "User" }, "metadata() has no field 'name'"],
  [{ id: "a/b" }, "needs a name of letters"],
  [{ examples: "a" }, "needs an array as examples"],
  [{ deprecated: "soon" }, "needs true or false as deprecated"],
])("metadata(%j) is a mistake", (facts, message) => {
  expect(() => metadata(facts as never)).toThrow(RuleError);
  expect(() => metadata(facts as never)).toThrow(message);
});
