import { validateValueAsync } from "@inv/async";
import { RuleError, tryValidate, validateValue, ValidationError } from "@inv/core";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { expect, test, vi } from "vitest";
import { transform } from "./index.js";

test("transform gives what its function returns, and fails with what it throws", () =>
  checkConformance(
    transform((value) => {
      if (typeof value !== "string") throw new ValidationError("Must be a list", { code: "list" });
      return value.split(",");
    }),
    { converts: [["a,b", ["a", "b"]]], rejects: [7, {}], code: "list", message: "Must be a list" },
  ));

test.each([
  ["true", true],
  ["false", false],
  ["undefined", undefined],
  ["an error", new Error("data")],
  ["a validation error", new ValidationError("data")],
  ["a look-alike promise", { then: 1 }],
  ["a look-alike marker", { "inv.marker": "refusal", version: 1, failure: { code: "x", message: "x" } }],
])("%s is taken literally", (_name, result) => {
  expect(
    validateValue(
      1,
      transform(() => result),
    ),
  ).toBe(result);
});

test("the function is called once with the context, and never on a missing value", () => {
  const fn = vi.fn(() => 2);
  const input = { a: 1, b: null };
  expect(validateValue(input, { a: transform(fn), b: transform(fn) }, { data: "d" })).toEqual({ a: 2, b: null });
  expect(fn.mock.calls).toEqual([[1, { parent: input, ancestors: [input], path: ["a"], data: "d" }]]);
});

test("removing the value fails required", () => {
  expect(tryValidate(1, [required, transform(() => undefined)]).errors?.[0]?.code).toBe("required");
});

test("any other exception propagates", () => {
  expect(() =>
    tryValidate(
      "{",
      transform((text) => JSON.parse(text)),
    ),
  ).toThrow(SyntaxError);
});

test("a promise is awaited in an async run, and is a mistake in a sync one", async () => {
  const double = transform(async (value: number) => value * 2);
  expect(await validateValueAsync(2, double)).toBe(4);
  expect(() => validateValue(2, double)).toThrow(RuleError);
});

test.each([[[]], [["text"]], [[required]], [[transform]], [[String, "surplus"]]])("bad arguments %# throw", (args) => {
  expect(() => (transform as (...args: unknown[]) => unknown)(...args)).toThrow(RuleError);
});

test("a class is a mistake, while the built-in conversions are not", () => {
  for (const type of [Array, Date, Map, class Money {}]) expect(() => transform(type)).toThrow("was given a class");
  expect([String, Number, Boolean].map((convert) => validateValue("1", transform(convert)))).toEqual(["1", 1, true]);
});
