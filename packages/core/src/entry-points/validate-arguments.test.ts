import { allowExtraProperties } from "@inv/allow-extra-properties";
import { arrayOf } from "@inv/array-of";
import { defaultTo } from "@inv/default-to";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { defineValidator, ValidationError, validationResult } from "@inv/protocol";
import { required } from "@inv/required";
import { when } from "@inv/when";
import { afterEach, describe, expect, test, vi } from "vitest";
import { validateArguments, validateOptions } from "../index.js";

function connect() {
  return validateArguments(arguments, [
    ["host", required, isString],
    ["options", { timeout: [isNumber, min(0)], tags: arrayOf([required, isString]) }],
  ]);
}

test("a bad call says all that is wrong with it", () => {
  expect(() => connect(undefined, { timout: 5, tags: ["a", 7] })).toThrow(
    expect.objectContaining({
      message: [
        "One or more validation errors occurred:",
        " - At host: Required value is missing",
        " - At options: Encountered an unexpected property 'timout' (did you mean 'timeout'?)",
        " - At options -> tags -> 1: Must be a string",
      ].join("\n"),
    }),
  );
});

test("a good call gives an output for each definition", () => {
  const options = { timeout: 5, tags: ["a"] };
  expect(connect("host", options)[1]).toBe(options);
  expect(connect("host")).toStrictEqual(["host", undefined]);
  expect(validateArguments([], [["port", required, defaultTo(80)]])).toEqual([80]);
});

test("surplus arguments are an error, beside the others", () => {
  expect(() => connect(1, {}, 3)).toThrow(
    " - At (root): Got 3 arguments, but only expected 2\n - At host: Must be a string",
  );
  expect(() => validateArguments([1], [])).toThrow("Got 1 argument, but only expected 0");
});

test("a rest definition gets the remaining arguments as an array", () => {
  const definitions = [
    ["first", isString],
    ["...rest", arrayOf(isNumber)],
  ];
  expect(validateArguments(["a", 1, 2], definitions)).toEqual(["a", [1, 2]]);
  expect(validateArguments([], definitions)).toEqual([undefined, []]);
  expect(() => validateArguments(["a", 1, "b"], definitions)).toThrow("At rest -> 1: Must be a number");
});

test("rules see the other arguments by name", () => {
  const definitions = [["mode"], ["file", when((_, { parent }) => parent.mode === "write", required)]];
  expect(validateArguments(["read"], definitions)).toEqual(["read", undefined]);
  expect(() => validateArguments(["write"], definitions)).toThrow("At file: Required value is missing");
});

test.each(["parent", "ancestors", "path", "data"])("a pure test that reads context.%s gets the real one", (name) => {
  const lacksIt = defineValidator({ code: "lacksIt", message: "Must lack it", test: (_, context) => !context[name] });
  const call = () => validateArguments([1], [["a", lacksIt]]);
  if (name === "data") expect(call()).toEqual([1]);
  else expect(call).toThrow("Must lack it");
});

test("validateOptions checks one argument that defaults to an empty object", () => {
  const shape = { retries: [isNumber, defaultTo(3)] };
  expect(validateOptions([], shape)).toEqual({ retries: 3 });
  expect(validateOptions([null], shape, { maxErrors: 5 })).toEqual({ retries: 3 });
  expect(() => validateOptions([{ retries: "x" }], shape)).toThrow("At options -> retries: Must be a number");
  expect(() => validateOptions([{}, 2], shape)).toThrow("Got 2 arguments, but only expected 1");
});

test("the keys of a crowded object are listed once, with the same errors", () => {
  const crowded = Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [`key${index}`, index]));
  let listings = 0;
  const watched = new Proxy(crowded, { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) });
  const declared = Object.fromEntries(
    Object.keys(crowded)
      .slice(2)
      .map((key) => [key, key === "key9" ? isString : isNumber]),
  );
  const definitions = [
    ["first", {}],
    ["second", declared],
    ["third", allowExtraProperties({})],
  ];
  const errorsOf = (...options) => {
    try {
      validateArguments([{}, watched, watched], definitions, ...options);
    } catch ({ errors }) {
      return errors.map(({ code, path }) => [code, ...path].join(" "));
    }
  };
  expect(errorsOf()).toEqual(["unexpectedProperty second", "unexpectedProperty second", "isString second key9"]);
  expect(listings).toBe(1);
  expect(errorsOf({})).toEqual(errorsOf());
});

describe("definitions as an object", () => {
  test("are in the order of their keys, and may end in a rest", () => {
    const call = (...args) =>
      validateArguments(args, { host: [required, isString], port: defaultTo(80), "...more": arrayOf(isNumber) });
    expect(call("a")).toEqual(["a", 80, []]);
    expect(() => call(1, 2, "x")).toThrow(" - At host: Must be a string\n - At more -> 0: Must be a number");
    expect(() => validateArguments([1], {})).toThrow("Got 1 argument, but only expected 0");
  });

  test("are not taken for others that were remembered", () => {
    for (let call = 0; call < 5; call++) {
      expect(validateArguments(["a", 1], { a: isString, b: isNumber })).toEqual(["a", 1]);
      expect(() => validateArguments(["a", 1], { b: isNumber, a: isString })).toThrow("At b: Must be a number");
      expect(() => validateArguments(["a", 1], { a: isString, b: isString })).toThrow("At b: Must be a string");
      expect(() => validateArguments([], { a: isString, b: isNumber, [Symbol()]: [] })).toThrow('with "...rest"');
    }
  });

  test.each([[undefined], [null], ["a"], [required], [new Map()], [{ "...a": [], b: [] }]])(
    "anything else is a mistake (%#)",
    (definitions) => expect(() => validateArguments([], definitions)).toThrow("Definitions must be written"),
  );

  test("a number among the names would change their order", () => {
    expect(() => validateArguments([], { a: isString, 2: isString })).toThrow("the order of these definitions is lost");
    expect(validateArguments(["a", 1], { 0: isString, 1: isNumber })).toEqual(["a", 1]);
  });
});

describe("warnings", () => {
  const warns = (code) => () => validationResult({ warnings: [new ValidationError(`Is ${code}`, { code })] });
  const watchConsole = () => {
    const lines = [];
    vi.spyOn(console, "warn").mockImplementation((line) => lines.push(line));
    return lines;
  };
  afterEach(() => vi.restoreAllMocks());

  test("go to the console once for each function, path and code, though the rules are new in each call", () => {
    const lines = watchConsole();
    const limit = Error.stackTraceLimit;
    const get = (...args) =>
      validateArguments(args, [["options", { a: warns("old"), b: [warns("old"), warns("odd")] }]]);
    const put = (...args) => validateOptions(args, { a: warns("old") });
    for (const fn of [get, put, get, put]) fn({ a: 1 });
    get({ a: 1, b: 1 });
    expect(lines).toEqual([
      "Warning in a call to get(), at options -> a: Is old",
      "Warning in a call to put(), at options -> a: Is old",
      "Warning in a call to get(), at options -> b: Is old",
      "Warning in a call to get(), at options -> b: Is odd",
    ]);
    expect(Error.stackTraceLimit).toBe(limit);
  });

  test("name the class of a constructor", () => {
    const lines = watchConsole();
    class Client {
      constructor(...args) {
        validateArguments(args, [["options", { tries: warns("old") }]]);
      }
    }
    new Client({ tries: 1 });
    expect(lines).toEqual(["Warning in a call to new Client(), at options -> tries: Is old"]);
  });

  test("go to onWarning instead, every time", () => {
    const lines = watchConsole();
    const codes = [];
    for (const value of [1, 2])
      validateArguments([value], { a: warns("old") }, { onWarning: (w) => codes.push(w.code) });
    expect({ lines, codes }).toEqual({ lines: [], codes: ["old", "old"] });
  });

  test("stop after a hundred for one function", () => {
    const lines = watchConsole();
    const add = (...args) => validateArguments(args, { rows: arrayOf(warns("old")) });
    for (const length of [150, 300]) add(Array(length).fill(1));
    expect(lines.slice(99)).toEqual([
      "Warning in a call to add(), at rows -> 99: Is old",
      "Further warnings in a call to add() are not shown; the option onWarning gets them all",
    ]);
  });
});
