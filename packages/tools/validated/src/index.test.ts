import { argumentRules, isAggregateValidationError, prepare, readOptions, tryPlan } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { isInteger } from "@inv/is-integer";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { min } from "@inv/min";
import { notNull } from "@inv/not-null";
import { ValidationError, validationResult } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { toNumber } from "@inv/to-number";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { validated, validatedAsync } from "./index.js";

const all = (...outputs) => outputs;
const TEXT = [["text", required, isString]];
const isOld = () => validationResult({ warnings: [new ValidationError("Use deadline", { code: "old" })] });

async function thrownBy(call) {
  try {
    await call();
  } catch (error) {
    return error;
  }
  expect.unreachable();
}

afterEach(() => vi.restoreAllMocks());

describe.each([
  ["validated", validated],
  ["validatedAsync", validatedAsync],
])("%s", (caller, wrap) => {
  test("calls the function with an output for each definition", async () => {
    const fn = wrap([["a", toNumber], ["b", defaultTo(2)], ["c"], ["...rest"]], all);
    expect(await fn("1")).toStrictEqual([1, 2, undefined, []]);
    expect(await fn(1, 3, 4, 5, 6)).toStrictEqual([1, 3, 4, [5, 6]]);
    expect(await wrap({ a: isString, b: isString }, all)("x")).toStrictEqual(["x", undefined]);
  });

  test("keeps this, name and length", async () => {
    const object = {
      greet: wrap(TEXT, function greet(_text) {
        return this;
      }),
    };
    expect(await object.greet("a")).toBe(object);
    expect([object.greet.name, object.greet.length]).toEqual(["greet", 1]);
    expect(wrap(TEXT, all, { name: "other" }).name).toBe("other");
  });

  test("a bad call names the function, starts its stack at the caller, and runs no body", async () => {
    const body = vi.fn();
    const readLog = wrap(TEXT, body, { name: "readLog" });
    const error = await thrownBy(function theCaller() {
      return readLog(7);
    });
    expect(isAggregateValidationError(error)).toBe(true);
    expect(error.message).toBe("Invalid arguments to readLog():\n - At text: Must be a string");
    expect(error.stack.split("\n").slice(0, 3)).toEqual([
      "AggregateValidationError: Invalid arguments to readLog():",
      " - At text: Must be a string",
      expect.stringMatching(/^ +at theCaller /),
    ]);
    expect(body).not.toHaveBeenCalled();
    expect((await thrownBy(wrap(TEXT, () => {}))).message).toMatch(/^Invalid arguments:\n/);
  });

  test("returns checks the result, or what a promise resolves to", async () => {
    const options = { name: "size", returns: [required, toNumber] };
    for (const body of [(text) => text, async (text) => text, (text) => Promise.resolve(text)]) {
      expect(await wrap(TEXT, body, options)("5")).toBe(5);
      const error = await thrownBy(() => wrap(TEXT, body, options)("x"));
      expect(error.message).toMatch(/^Invalid result from size\(\):\n - At \(root\): Must be /);
    }
  });

  test("takes the options of a run", async () => {
    const fn = wrap({ a: isString, b: (_, { data }) => data }, all, { data: 9, messages: { isString: "Text!" } });
    expect(await fn("a", 1)).toEqual(["a", 9]);
    expect((await thrownBy(() => fn(1))).errors[0].message).toBe("Text!");
  });

  test("tells the console once for each function and path, unless there is an onWarning", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const definitions = { options: { timeout: isOld, wait: isOld } };
    const [get, put] = ["get", "put"].map((name) => wrap(definitions, all, { name }));
    for (const fn of [get, get, put]) await fn({ timeout: 1 });
    await get({ timeout: 1, wait: 1 });
    const onWarning = vi.fn();
    const quiet = wrap(definitions, all, { onWarning });
    await quiet({ timeout: 1 });
    await quiet({ timeout: 1 });
    await wrap([], () => 1, { name: "one", returns: isOld })();
    expect(warn.mock.calls.flat()).toEqual([
      "Warning in a call to get(), at options -> timeout: Use deadline",
      "Warning in a call to put(), at options -> timeout: Use deadline",
      "Warning in a call to get(), at options -> wait: Use deadline",
      "Warning in the result of one(), at (root): Use deadline",
    ]);
    expect(onWarning).toHaveBeenCalledTimes(2);
  });

  test.each([
    [[all, TEXT], "Definitions must be written"],
    [[[["a", undefined]], all], "At a: undefined is not a rule"],
    [[TEXT], `Write ${caller}(definitions, fn, options?), with a function as fn`],
    [[TEXT, class {}], "cannot wrap a class"],
    [[TEXT, all, "name"], "Options must be one object of name, returns"],
    [[TEXT, all, { return: isString }], "There is no option 'return'"],
    [[TEXT, all, { name: 1 }], "options.name must be a string"],
    [[TEXT, all, { maxErrors: 0 }], "options.maxErrors must be"],
    [[TEXT, all, { returns: "text" }], "is not a rule"],
  ])("a mistake is found before any call (%#)", (args, message) => {
    expect(() => wrap(...args)).toThrow(
      expect.objectContaining({ name: "RuleError", message: expect.stringContaining(message) }),
    );
  });
});

test("a sync function throws, and an async one rejects", async () => {
  expect(() => validated(TEXT, all)(1)).toThrow("Must be a string");
  await expect(validated(TEXT, async () => {})(1)).rejects.toThrow("Must be a string");
});

test("validatedAsync waits for rules, and its stack still leads to the caller", async () => {
  const isKnown = tester(async (id) => id === "a", "Must be known");
  const load = validatedAsync({ id: isKnown }, (id) => id, { name: "load", returns: isKnown, concurrency: 1 });
  expect(await load("a")).toBe("a");
  const error = await thrownBy(async function theCaller() {
    await load("b");
  });
  expect(error.stack).toMatch(/^.*to load\(\):\n - At id: Must be known\n(.*\(node:.*\n)? +at async theCaller /);
  await expect(validatedAsync([], all, { signal: AbortSignal.abort("stop") })()).rejects.toBe("stop");
});

describe("the trial of a call", () => {
  test("never changes an outcome, whatever calls came before", () => {
    const { rules } = fc.letrec((tie) => ({
      rule: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(
          required,
          isString,
          isInteger,
          notNull,
          min(1),
          defaultTo(1),
          toNumber,
          either([isString, isInteger]),
        ),
        fc.dictionary(fc.constantFrom("a", "b"), tie("rules")),
      ),
      rules: fc.array(tie("rule"), { maxLength: 2 }),
    }));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(undefined, null, "x", 0, 1),
        fc.dictionary(fc.constantFrom("a", "b"), tie("value"), { maxKeys: 2 }),
      ),
    }));
    const calls = fc.array(fc.array(value, { maxLength: 3 }), { minLength: 8 });
    const limit = fc.constantFrom(1, 2, 500);
    const verdicts = new Set();
    const property = fc.property(rules, rules, calls, limit, limit, (first, second, calls, maxDepth, maxErrors) => {
      const fn = validated({ first, second }, (...value) => ({ ok: true, value }), { maxDepth, maxErrors });
      const bare = prepare(argumentRules({ first, second }));
      for (const args of calls) {
        let outcome;
        try {
          outcome = fn(...args);
        } catch ({ errors }) {
          outcome = { ok: false, errors };
        }
        expect(outcome).toStrictEqual(tryPlan(bare, args, readOptions({ maxDepth, maxErrors })));
        verdicts.add(outcome.ok);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
    expect(verdicts.size).toBe(2);
  });

  const symbol = Symbol();
  test.each([
    ["inherited", Object.create({ a: 1 })],
    ["hidden", Object.defineProperty({}, "a", { value: 1 })],
    ["symbol", { [symbol]: 1 }],
    ["built-in", new Map()],
  ])("is not misled by what is %s", (_, options) => {
    expect(() => validated({ options: { a: isString, [symbol]: isString } }, all)(options)).toThrow(/Must be an? /);
  });

  test("fills in defaults on a copy, and only those that pass", () => {
    const fn = validated(
      { port: [required, isInteger, defaultTo(80)], options: { a: defaultTo(1), b: isString } },
      all,
    );
    expect(fn(undefined, Object.freeze({ b: "x" }))).toStrictEqual([80, { b: "x", a: 1 }]);
    expect(fn()).toStrictEqual([80, undefined]);
    expect(validated({ port: [defaultTo("x"), isInteger] }, all)).toThrow("At port: Must be an integer");
  });

  test("leaves lazy rules alone until a call needs them", () => {
    const fn = validated({ options: { next: lazy(() => later) } }, all);
    const later = isString;
    expect(() => fn({ next: 1 })).toThrow("At options -> next: Must be a string");
  });

  test("calls no function of a user's twice", () => {
    const [predicate, message] = [vi.fn(() => false), vi.fn(() => "No")];
    expect(() => validated({ a: tester(predicate) }, all)(1)).toThrow();
    expect(() => validated({ a: min(2, message) }, all)(1)).toThrow("No");
    expect([predicate.mock.calls.length, message.mock.calls.length]).toEqual([1, 1]);
  });
});
