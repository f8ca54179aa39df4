// The published packages are tried in packages/internal/validatem. These markers are written out.
import { tryValidateAsync } from "@inv/async";
import { tryValidate, validateArguments, validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import { ValidationError } from "@inv/protocol";
import { skippable } from "@inv/skippable";
import { checkConformance } from "@inv/testing";
import { tester } from "@inv/tester";
import { expect, test } from "vitest";
import { fromValidatem } from "./index.js";

const error = (message, more) => ({
  message,
  path: [],
  ___validatem_isValidationError: true,
  ___validatem_errorVersion: 1,
  ...more,
});
const special = { ___validatem_isSpecial: true };
const required = { ...special, ___validatem_isRequiredMarker: true, ___validatem_requiredMarkerVersion: 1 };
const combinator = (callback, version = 1) => ({
  ...special,
  callback,
  ___validatem_isCombinator: true,
  ___validatem_combinatorVersion: version,
});
const ODD = Object.freeze(error("Must be even"));
const isEven = (n) => (typeof n === "number" && n % 2 === 0 ? undefined : ODD);

test("it conforms", () =>
  checkConformance(fromValidatem(isEven), {
    accepts: [0, 2],
    rejects: [1, "2"],
    code: "fromValidatem",
    message: "Must be even",
  }));

test("one constant error gets a path for each place", () => {
  const { errors } = tryValidate({ a: 1, b: { c: 1 } }, fromValidatem({ a: isEven, b: { c: isEven } }));
  expect(errors.map(({ path, value }) => [path, value])).toEqual([
    [["a"], 1],
    [["b", "c"], 1],
  ]);
});

test("keys that Object.prototype has are data", () => {
  const value = JSON.parse('{ "__proto__": { "a": 1 }, "constructor": 1 }');
  expect(tryValidate(value, fromValidatem({})).errors.map(({ message }) => message)).toEqual([
    "Encountered an unexpected property '__proto__'",
    "Encountered an unexpected property 'constructor'",
  ]);
  const output = validateValue(value, fromValidatem({ ["__proto__"]: required, constructor: required }));
  expect([Object.keys(output), output.a]).toEqual([["__proto__", "constructor"], undefined]);
});

test("a cycle fails, and errors stop at the limit", () => {
  // Vitest's getters for imports swallow a stack overflow, so this rule makes sure that the stack ends elsewhere.
  const descend = (levels) => (levels ? descend(levels - 1) + 1 : 0);
  const [node, value] = [{ deep: () => void descend(500) }, { deep: 1 }];
  node.next = node;
  value.next = value;
  expect(tryValidate(value, fromValidatem(node)).errors[0].message).toMatch(/^Must have no cycle/);
  const { errors } = tryValidate({ a: 1, b: 1, c: 1 }, fromValidatem({}), { maxErrors: 1 });
  expect(errors.map(({ code }) => code)).toEqual(["validatem.has-shape.unexpected-property", "tooManyErrors"]);
});

test("a function runs once in an async run", async () => {
  let calls = 0;
  const rules = [fromValidatem(() => ++calls), tester(async () => true)];
  expect(await tryValidateAsync("x", rules)).toEqual({ ok: true, value: 1 });
  expect(calls).toBe(1);
});

test("its required counts for skippable", () => {
  const definitions = { first: skippable, last: fromValidatem([required, isEven]) };
  expect(validateArguments([2], definitions)).toEqual([undefined, 2]);
});

test.each([
  [undefined, "was given undefined"],
  [{ a: [isString] }, "was given a rule of inv's"],
  [["text"], "takes validatem's validators"],
  [combinator(() => {}, 2), "and met 2"],
])("a mistake is found at once (%#)", (rules, message) => {
  expect(() => fromValidatem(rules)).toThrow(
    expect.objectContaining({ name: "RuleError", message: expect.stringContaining(message) }),
  );
});

test.each([
  [combinator((value, apply) => apply(value, isString)), /^At a: .* a rule of inv's/],
  [() => new ValidationError("No"), /^At a: .* an error or a result of inv's/],
  [() => Promise.reject(ODD), /^At a: .* returned a promise/],
])("a mistake that shows in a run says where (%#)", (rules, message) => {
  expect(() => tryValidate({ a: 1 }, { a: fromValidatem(rules) })).toThrow(message);
});

test("any other exception goes on its way", () => {
  expect(() =>
    tryValidate(
      1,
      fromValidatem((n) => n.trim()),
    ),
  ).toThrow(TypeError);
});
