import { runInNewContext } from "node:vm";
import { arrayOf } from "@inv/array-of";
import { either } from "@inv/either";
import { isString } from "@inv/is-string";
import { defineValidator, KIND } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { transform } from "@inv/transform";
import { expect, test } from "vitest";
import { createValidator, isRuleError, rules, testValue, tryValidate, validateArguments } from "./index.js";
import { validateOptions, validateValue, ValidationError } from "./index.js";

function mistake(action) {
  try {
    action();
  } catch (thrown) {
    if (isRuleError(thrown)) return thrown.message;
    throw thrown;
  }
  return "no mistake";
}

const isEven = {
  [Symbol.for("inv.marker")]: "validator",
  version: 1,
  code: "isEven",
  message: "Must be even",
  test: (n) => n % 2 === 0,
};

test("a marker written with no imports is a whole validator", () => {
  expect(validateValue(2, isEven)).toBe(2);
  expect(tryValidate(3, isEven).errors).toMatchObject([{ code: "isEven", message: "Must be even", params: {} }]);
});

const circular = { a: isString };
circular.self = circular;

test.each([
  [{ a: { b: [required, undefined] } }, "At a -> b: undefined is not a rule; check the import"],
  [{ a: arrayOf("string") }, "At a -> *: string is not a rule; check the import"],
  [[true], "At (root): boolean is not a rule; check the import"],
  [{ a: /x/ }, "At a: A class instance is not a rule; check the import"],
  [{ tags: arrayOf }, "At tags: Call the factory: arrayOf(rules)"],
  [rules, "At (root): Call the factory: rules(...rules)"],
  [{ ...isEven, version: 99 }, "At (root): Invalid validator marker, version 99; check it or upgrade @inv/core"],
  [{ ...isEven, [KIND]: "oracle" }, "At (root): Invalid oracle marker, version 1; check it or upgrade @inv/core"],
  [{ ...isEven, test: undefined }, "At (root): Invalid validator marker, version 1; check it or upgrade @inv/core"],
  [circular, "Circular rules; use lazy()"],
])("mistaken rules are refused before any value reaches them (%#)", (mistaken, message) => {
  expect(mistake(() => tryValidate(undefined, mistaken))).toBe(message);
  expect(mistake(() => createValidator(mistaken))).toBe(message);
  expect(mistake(() => validateArguments([], [["x", mistaken]]))).toContain(message.split(": ").at(-1));
  expect(mistake(() => validateArguments([[]], [["x", arrayOf(mistaken)]]))).toContain(message.split(": ").at(-1));
});

test.each([
  [(n) => n > 0, "a boolean; use tester() or transform()"],
  [() => new Error("x"), "an Error or errors; use ValidationError or validationResult()"],
  [() => runInNewContext("new TypeError('x')"), "an Error or errors; use ValidationError or validationResult()"],
  [() => [new ValidationError("x")], "an Error or errors; use ValidationError or validationResult()"],
  [() => isString, "a marker; call the factory or upgrade @inv/core"],
  [() => ({ [KIND]: "result", version: 2, errors: [] }), "a marker; call the factory or upgrade @inv/core"],
  [async () => {}, "a promise; use @inv/async"],
  [tester(async () => true), "a promise; use @inv/async"],
  [transform(() => ({ then() {} })), "a promise; use @inv/async"],
  [{ ...isEven, test: async (_) => true }, "a promise; use @inv/async"],
  [
    tester(
      () => false,
      async () => "late",
    ),
    "a promise; use @inv/async",
  ],
])("a function's mistaken result is refused (%#)", (rule, what) => {
  expect(mistake(() => tryValidate({ a: 1 }, { a: rule }))).toBe(`At a: A function returned ${what}`);
  expect(mistake(() => createValidator({ a: rule }).try({ a: 1 }))).toBe(`At a: A function returned ${what}`);
  expect(mistake(() => validateArguments([1], [["a", rule]]))).toBe(`At a: A function returned ${what}`);
});

test("bad or surplus arguments to an entry point are refused", () => {
  const validator = createValidator(isString);
  const calls = [
    ...[validateValue, tryValidate, testValue, validateOptions].flatMap((entry) => [
      () => entry([], required, isString),
      () => entry([], required, { a: isString }),
      () => entry([], required, undefined, isString),
    ]),
    ...[validator.validate, validator.try, validator.test].map((entry) => () => ["a"].map(entry)),
    ...[null, [], { maxErrors: 0 }, { maxDepth: NaN }, { maxDepth: "5" }, { messages: "x" }, { maxErros: 1 }].map(
      (options) => () => tryValidate(1, [], options),
    ),
    () => createValidator(required, isString),
    () => validateArguments([], [], required),
  ];
  for (const call of calls) {
    expect(mistake(call)).toBe("Options must be { data, messages, maxErrors > 0, maxDepth > 0 }; put rules in [ ]");
  }
  expect(tryValidate(1, [], { maxErrors: undefined, maxDepth: Infinity }).ok).toBe(true);
});

test("bad or surplus arguments to a factory are refused", () => {
  expect(mistake(() => either(isString, required))).toBe("Too many arguments; write either([a, b, ...])");
  expect(mistake(() => tester(Boolean, arrayOf))).toBe("A message must be a string or a function");
  expect(mistake(() => tester(Boolean, isString))).toBe("A message must be a string or a function");
  expect(mistake(() => tryValidate(1, defineValidator({ code: "x", test: () => false })))).toBe(
    "A message must be a string",
  );
});

test("malformed argument definitions are refused", () => {
  for (const definitions of [
    undefined,
    { a: isString },
    ["a", isString],
    [[isString]],
    [["...rest"], ["b"]],
    [, ["a"]],
  ]) {
    expect(mistake(() => validateArguments([], definitions))).toMatch(/^Definitions must be written/);
  }
  for (const args of [undefined, null, "text", {}]) {
    expect(mistake(() => validateArguments(args, []))).toBe("Give `arguments` or an array as the first argument");
  }
});
