import { runInNewContext } from "node:vm";
import { arrayOf } from "@inv/array-of";
import { either } from "@inv/either";
import { isString } from "@inv/is-string";
import { defineValidator, KIND, refuse } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { transform } from "@inv/transform";
import { expect, test } from "vitest";
import { createValidator, isRuleError, rules, testValue, tryValidate, validateArguments } from "../index.js";
import { validateOptions, validateValue, ValidationError } from "../index.js";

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
const circularList = [isString];
circularList.push(circularList);
const circularUnion = [];
circularUnion.push(either([circularUnion]));
const CIRCULAR = "The rules contain themselves, or nest over 600 levels deep; for recursion, write lazy(() => rules)";

test.each([
  [
    { a: { b: [required, undefined] } },
    "At a -> b: undefined is not a rule; check the import, or write null for no rule",
  ],
  [{ a: arrayOf("string") }, "At a -> *: A string is not a rule; to accept just that value, write equals(value)"],
  [[true], "At (root): A boolean is not a rule; to accept just that value, write equals(value)"],
  [
    { a: new Map() },
    "At a: A class instance is not a rule; write a validator, a function, an array or an object literal",
  ],
  [{ a: /x/ }, "At a: A regex is not a rule; write matchesFormat(regex)"],
  [{ born: Date }, "At born: A class is not a rule; write isDate"],
  [{ born: runInNewContext("Date") }, "At born: A class is not a rule; write isDate"],
  [{ tags: Array }, "At tags: A class is not a rule; write arrayOf(rules)"],
  [[required, Object], "At (root): A class is not a rule; write isPlainObject"],
  [Boolean, "At (root): A class is not a rule; write isBoolean"],
  [Function, "At (root): A class is not a rule; write isFunction"],
  [Symbol, "At (root): A class is not a rule; write tester(predicate)"],
  [class Empty {}, "At (root): A class is not a rule; write isInstanceOf(Empty)"],
  [Buffer, "At (root): A class is not a rule; write isInstanceOf(Buffer)"],
  [{ tags: arrayOf }, "At tags: Call the factory: arrayOf(rules)"],
  [rules, "At (root): Call the factory: rules(...rules)"],
  [
    { ...isEven, version: 99 },
    "At (root): Invalid validator marker, version 99; check that it has a function as test or build, or upgrade @inv/core and the view that runs it",
  ],
  [
    { ...isEven, [KIND]: "oracle" },
    "At (root): Invalid oracle marker, version 1; check that it has a function as test or build, or upgrade @inv/core and the view that runs it",
  ],
  [
    { ...isEven, test: undefined },
    "At (root): Invalid validator marker, version 1; check that it has a function as test or build, or upgrade @inv/core and the view that runs it",
  ],
  [circular, CIRCULAR],
  [circularList, CIRCULAR],
  [circularUnion, CIRCULAR],
])("mistaken rules are refused before any value reaches them (%#)", (mistaken, message) => {
  expect(mistake(() => tryValidate(undefined, mistaken))).toBe(message);
  expect(mistake(() => createValidator(mistaken))).toBe(message);
  expect(mistake(() => validateArguments([], [["x", mistaken]]))).toContain(message.split(": ").at(-1));
  expect(mistake(() => validateArguments([[]], [["x", arrayOf(mistaken)]]))).toContain(message.split(": ").at(-1));
});

test("functions that convert, and literals that describe another library's objects, are rules", () => {
  const rules = { a: String, b: Number, c: BigInt, d: runInNewContext("Number") };
  expect(validateValue({ a: 1, b: "2", c: "3", d: "4" }, rules)).toEqual({ a: "1", b: 2, c: 3n, d: 4 });
  const classify = Object.freeze(function classify(n) {
    return n + 1;
  });
  expect(validateValue(1, [classify, classify.bind(null)])).toBe(3);
  for (const standard of [required, { version: required }]) {
    expect(testValue({ "~standard": { version: 1 } }, { "~standard": standard, callIfNull: isString })).toBe(true);
  }
});

test("errors and look-alikes that came with the value are data", () => {
  const errors = [new Error("a"), new Error("b")];
  expect(validateValue(errors, (list) => list.slice(1))).toEqual([errors[1]]);
  expect(validateValue({ errors }, (value) => value.errors)).toBe(errors);
  const forged = { ___validatem_isSpecial: true, callback: "x" };
  expect(validateValue(forged, (value) => ({ ...value }))).toEqual(forged);
  expect(validateValue([forged], (list) => [...list])).toEqual([forged]);
});

test("rules that nest deep, and use one list at every level, are no circle", () => {
  const common = [[isString]];
  let deep = common;
  for (let level = 0; level < 300; level++) deep = [{ a: deep, b: common }];
  expect(tryValidate({ a: { b: "" } }, deep).ok).toBe(true);
});

const AN_ERROR = "an Error or a list of errors; return a ValidationError, or validationResult({ errors })";
const A_PROMISE = "a promise, which this call cannot wait for; use @inv/async, as in tryValidateAsync(value, rules)";

test.each([
  [(n) => n > 0, "a boolean, which could be a verdict or a new value; wrap it in tester() or transform()"],
  [() => new Error("x"), AN_ERROR],
  [() => runInNewContext("new TypeError('x')"), AN_ERROR],
  [() => [new ValidationError("x")], AN_ERROR],
  [() => [new Error("x")], AN_ERROR],
  [() => refuse({ code: "x" }), "a refusal, which is for defineTransform; return a ValidationError"],
  [() => isString, "a marker; if it makes a rule, call the factory and put that rule in the list"],
  [() => ({ [KIND]: "result", version: 3, errors: [] }), "a result of version 3; upgrade @inv/core"],
  [async () => {}, A_PROMISE],
  [tester(async () => true), A_PROMISE],
  [transform(() => ({ then() {} })), A_PROMISE],
  [{ ...isEven, test: async (_) => true }, A_PROMISE],
  [
    tester(
      () => false,
      async () => "late",
    ),
    A_PROMISE,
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
      () => entry([], required, [isString]),
      () => entry([], required, undefined, isString),
    ]),
    ...[validator.validate, validator.try, validator.test].map((entry) => () => entry("a", undefined, isString)),
    ...[null, []].map((options) => () => tryValidate(1, [], options)),
  ];
  const usage =
    "Options must be one object of data, messages, maxErrors, maxDepth and onWarning; put several rules in [ ]";
  for (const call of calls) expect(mistake(call)).toBe(usage);
  for (const [options, message] of [
    [{ maxErrors: 0 }, "options.maxErrors must be a number from 1 to Infinity"],
    [{ maxDepth: NaN }, "options.maxDepth must be a number from 1 to Infinity"],
    [{ maxDepth: "5" }, "options.maxDepth must be a number from 1 to Infinity"],
    [{ messages: "x" }, "options.messages must be an object of messages by code"],
    [Object.create({ maxErrors: 1 }), usage],
    [{ maxErros: 1 }, `There is no option 'maxErros'. ${usage}`],
    [{ a: isString }, `There is no option 'a'. ${usage}`],
    [isString, usage],
  ]) {
    for (const entry of [validateValue, tryValidate, testValue, validateOptions, validateArguments]) {
      expect(mistake(() => entry([], [], options))).toBe(message);
    }
    expect(mistake(() => createValidator([], options))).toBe(message);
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
  for (const definitions of [undefined, isString, ["a", isString], [[isString]], [["...rest"], ["b"]], [, ["a"]]]) {
    expect(mistake(() => validateArguments([], definitions))).toMatch(/^Definitions must be written/);
  }
  for (const args of [undefined, null, "text", {}]) {
    expect(mistake(() => validateArguments(args, []))).toBe("Give `arguments` or an array as the first argument");
  }
});

test("a function that returns rules is a forgotten lazy or call, unless the value held rules already", () => {
  const node = { name: [required, isString], children: arrayOf(() => node) };
  const schema = () => ({ "~standard": { version: 1, vendor: "other", validate: (value) => ({ value }) } });
  for (const rules of [node, { children: () => [required, isString] }, { children: schema }]) {
    expect(mistake(() => tryValidate({ name: "a", children: [42] }, rules))).toContain("returned rules or a schema");
  }
  expect(validateValue({ check: isString }, (config) => ({ ...config, on: 1 }))).toEqual({ check: isString, on: 1 });
});

test.each(["validate", "try", "test"])("a validator's %s as a rule names the mend", (method) => {
  const rules = { a: createValidator(isString)[method] };
  expect(mistake(() => tryValidate({ a: "x" }, rules))).toContain("give the validator itself");
});
