import { RuleError, tryValidate } from "@inv/core";
import { isString } from "@inv/is-string";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { deprecated } from "./index.js";

test("accepts anything", () => checkConformance(deprecated("Use b"), { accepts: ["a", 0, false], rejects: [] }));

test("warns of any value that is present, and of no other", () => {
  const warningsFor = (a) => tryValidate({ a }, { a: deprecated("Use b") }).warnings;
  for (const value of [0, "", false])
    expect(warningsFor(value)).toMatchObject([{ code: "deprecated", message: "Use b", path: ["a"], value }]);
  expect([warningsFor(null), warningsFor(undefined)]).toEqual([undefined, undefined]);
});

test("a catalog replaces the default message, but not one's own", () => {
  const { warnings } = tryValidate(1, [deprecated(), deprecated("Use b")], { messages: { deprecated: "Veraltet" } });
  expect(warnings.map(({ message }) => message)).toEqual(["Veraltet", "Use b"]);
});

test("mistakes are a RuleError", () => {
  expect(() => deprecated(isString)).toThrow(RuleError);
  expect(() => tryValidate(1, deprecated)).toThrow("deprecated(message?)");
});
