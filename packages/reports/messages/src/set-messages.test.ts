import { arrayOf } from "@inv/array-of";
import { createValidator, RuleError, tryValidate, validateValue, ValidationError } from "@inv/core";
import type { Options, Rules } from "@inv/core";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { defineValidator } from "@inv/protocol";
import { withMessage } from "@inv/with-message";
import { afterEach, describe, expect, test } from "vitest";
import { setMessages } from "./index.js";

const messageOf = (value: unknown, rules: Rules, options?: Options): string | undefined =>
  tryValidate(value, rules, options).errors?.[0]?.message;

afterEach(() => setMessages());

describe("precedence", () => {
  const isEven = (customMessage?: string) =>
    defineValidator({ code: "isEven", message: "default", customMessage, test: (n) => n % 2 === 0 });

  test.each([
    ["min", (message?: string) => min(5, message), "Must be at least 5"],
    ["isEven", isEven, "default"],
  ])("for %s: the caller's own, the options, the global catalog, the default", (code, rule, standard) => {
    const options = { messages: { [code]: "option", withMessage: "option" } };
    expect(messageOf(1, rule())).toBe(standard);
    setMessages({ [code]: "global" });
    expect(messageOf(1, rule())).toBe("global");
    expect(messageOf(1, rule(), { messages: { other: "option" } })).toBe("global");
    expect(messageOf(1, rule(), options)).toBe("option");
    expect(messageOf(1, rule("own"), options)).toBe("own");
    expect(messageOf(1, withMessage("wrapped", rule()), options)).toBe("wrapped");
    setMessages();
    expect(messageOf(1, rule())).toBe(standard);
  });

  test("a new catalog replaces the last, for validators that were made before it too", () => {
    const { try: run } = createValidator({ a: isString, b: isNumber });
    setMessages({ isString: "first" });
    setMessages({ isNumber: "second", isString: undefined });
    expect(run({ a: 1, b: "" }).errors!.map(({ message }) => message)).toEqual(["Must be a string", "second"]);
  });
});

test("a catalog reaches the core's errors, sub-errors, limits and thrown errors", () => {
  setMessages({
    unexpectedProperty: "Inconnu : {key}",
    either: "Soit :",
    isString: "texte",
    tooManyErrors: "> {limit}",
  });
  expect(() => validateValue({ a: 1 }, {})).toThrow("At (root): Inconnu : a");
  expect(tryValidate(true, either([isString, isNumber])).errors).toMatchObject([
    { message: "Soit :", subErrors: [{ message: "texte" }, { message: "Must be a number" }] },
  ]);
  expect(tryValidate([1, 2], arrayOf(isString), { maxErrors: 1 }).errors![1]!.message).toBe("> 1");
});

test("a function is given the whole error", () => {
  setMessages({ min: ({ path, params, value, message }) => [path, params.limit, value, message].join("/") });
  expect(messageOf({ a: 1 }, { a: min(5) })).toBe("a/5/1/Must be at least 5");
});

test("a code that Object.prototype has counts only as an own key", () => {
  setMessages(JSON.parse('{ "__proto__": "own" }'));
  const failing = (code: string) => () => new ValidationError("default", { code });
  expect([messageOf(1, failing("__proto__")), messageOf(1, failing("toString"))]).toEqual(["own", "default"]);
});

test("the catalog is copied", () => {
  const catalog = { isString: "before" };
  setMessages(catalog);
  catalog.isString = "after";
  expect(messageOf(1, isString)).toBe("before");
});

test.each([
  [[null]],
  [["fr"]],
  [[[]]],
  [[new Map()]],
  [[isString]],
  [[{ min: 5 }]],
  [[{ min }]],
  [[{ fr: {} }]],
  [[{}, {}]],
])("a mistake is a RuleError, and leaves the catalog as it was (%#)", (args) => {
  setMessages({ isString: "kept" });
  expect(() => (setMessages as (...args: unknown[]) => void)(...args)).toThrow(RuleError);
  expect(messageOf(1, isString)).toBe("kept");
});
