import { match, ok as assert } from "node:assert";
import { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import * as inv from "@inv/all";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { fuzzParameters } from "./random-rules.js";
import { VIEWS } from "./views.js";

const validatem = (name) => createRequire(import.meta.url)(`@validatem/${name}`);
const { tester, isString, required } = inv;

const spreadsOf = (...wrappers) => ({
  names: /extend/,
  value: { a: "x" },
  makers: wrappers.flatMap((wrap) => [
    () => ({ ...wrap({ a: isString }), age: required }),
    () => ({ ...wrap({ a: isString }), code: [required, isString] }),
    () => ({ ...wrap({ a: isString }), ...wrap({ b: required }) }),
  ]),
});

/** By kind: what the `RuleError` must name, and ways to make the mistake. Each is tried on the number 42, or on `value`. */
const MISTAKES = {
  constructors: {
    names: /A class is no.*; write (is[A-Z]|arrayOf|tester)/,
    makers: [Date, Array, Object, Boolean, Map, RegExp, Error, Promise, Uint8Array, URL, Buffer, EventEmitter, class {}]
      .map((Class) => () => Class)
      .concat(() => tester(Date)),
  },
  "other libraries' schemas": {
    names: /fromStandardSchema/,
    makers: [
      () => z.string(),
      () => z.object({}),
      () => v.string(),
      () => v.object({}),
      () => type("string"),
      () => tester(type("string")),
    ],
  },
  regexes: { names: /matchesFormat/, makers: [() => /^a/] },
  "validatem's rules": {
    names: /fromValidatem/,
    makers: [
      // One returns its error, and one throws it.
      () => validatem("is-string"),
      () => (value) => validatem("is-number")(String(value)),
      () => validatem("required"),
      () => validatem("default-to")(1),
      () => validatem("array-of")([]),
      () => validatem("array-of"),
      () => validatem("either")([validatem("is-string"), validatem("is-number")]),
      () => () => validatem("validation-result")({ newValue: 1 }),
      () => tester(validatem("is-string")),
      () => inv.transform((value) => validatem("is-number")(String(value))),
    ],
  },
  "errors as verdicts": {
    names: /returned (an Error or a list of errors|a failed result)/,
    makers: [
      () => tester((n) => n < 0 || new Error("Positive")),
      () => tester(() => [new TypeError("Positive")]),
      () => tester(() => [new inv.ValidationError("Positive")]),
      () => tester((n) => inv.tryValidate(n, isString)),
      () => tester((n) => z.string().safeParse(n)),
      () => () => [new Error("Positive")],
    ],
  },
  "uncalled factories": {
    names: /Call the factory/,
    makers: Object.values(inv)
      .filter((exported) => inv.kindOf(exported) === "factory")
      .map((factory) => () => factory),
  },
  "spread wrappers": spreadsOf(inv.stripExtraProperties, inv.allowExtraProperties, inv.partial),
  "spread validators": spreadsOf(inv.createValidator, inv.compile, inv.toStandardSchema),
};

const same = (value) => value;

/** Where a rule may stand, with a value that reaches it there. */
const PLACES = {
  property: [(a) => ({ a }), (a) => ({ a })],
  list: [(a) => [required, [a]], same],
  arrayOf: [(a) => inv.arrayOf(a), (a) => [a]],
  tupleOf: [(a) => inv.tupleOf([a]), (a) => [a]],
  setOf: [(a) => inv.setOf(a), (a) => new Set([a])],
  mapOf: [(value) => inv.mapOf({ value }), (a) => new Map([["k", a]])],
  anyProperty: [(value) => inv.anyProperty({ value }), (k) => ({ k })],
  either: [(a) => inv.either([[a], []]), same],
  allOf: [(a) => inv.allOf([[a], []]), same],
  not: [(a) => inv.not([a]), same],
  when: [(a) => inv.when(() => true, [a]), same],
  variant: [(a) => inv.variant("tag", { one: { a } }), (a) => ({ tag: "one", a })],
  strip: [(a) => inv.stripExtraProperties({ a }), (a) => ({ a })],
  partial: [(a) => inv.partial({ a }), (a) => ({ a })],
  withMessage: [(a) => inv.withMessage("Must be better", [a]), same],
  lazy: [(a) => inv.lazy(() => [a]), same],
  prepared: [(a) => inv.createValidator([a]), same],
  callback: [(a) => inv.combinator((value, apply) => inv.validationResult(apply(value, [a]))), same],
};

test.each(Object.entries(MISTAKES))("%s are a RuleError wherever they stand, in every view", async (_, kind) => {
  const { names, makers, value: innermost = 42 } = kind;
  const property = fc.asyncProperty(
    fc.nat(makers.length - 1),
    fc.array(fc.constantFrom(...Object.keys(PLACES)), { maxLength: 3 }),
    async (index, places) => {
      const value = places.reduce((inner, place) => PLACES[place][1](inner), innermost);
      for (const [name, view] of Object.entries(VIEWS)) {
        let thrown;
        try {
          await view(
            value,
            places.reduce((inner, place) => PLACES[place][0](inner), makers[index]()),
          );
        } catch (error) {
          thrown = error;
        }
        assert(inv.isRuleError(thrown), `${name} gives ${thrown ?? "no exception"}`);
        match(thrown.message, names);
      }
    },
  );
  const { numRuns, seed } = fuzzParameters(40);
  await fc.assert(property, {
    seed,
    numRuns: numRuns + makers.length,
    examples: makers.map((_, index) => [index, []]),
  });
});

test("the export to JSON Schema names the mend too", () => {
  expect(() => inv.toJsonSchema({ born: Date })).toThrow("At born: A class is not a rule; write isDate");
  expect(() => inv.toJsonSchema({ name: type("string") })).toThrow("fromStandardSchema");
  expect(() => inv.toJsonSchema({ name: validatem("required") })).toThrow("fromValidatem");
});

test("an error that came with the value is data to tester", async () => {
  const error = new Error("Failed");
  const own = new inv.ValidationError("Must be free");
  for (const [value, predicate] of [
    [error, (value) => value],
    [{ error }, (value) => value.error],
    [{ own }, (value) => value.own],
    [new Error("Outer", { cause: error }), (value) => value.cause],
    [AbortSignal.abort(), (signal) => signal.reason],
    [{ jobs: [{ error }] }, ({ jobs }) => jobs.map((job) => job.error)],
    [new Map([["a", error]]), (map) => map.get("a")],
  ]) {
    for (const view of Object.values(VIEWS)) expect((await view(value, tester(predicate))).ok).toBe(true);
  }
  await expect(
    inv.tryValidateAsync(
      { error },
      tester(async () => new Error("Failed")),
    ),
  ).rejects.toThrow(
    "At (root): The predicate of tester returned an Error or a list of errors; return false, and give the message to tester(predicate, message)",
  );
  expect([0, 1].map((n) => inv.testValue(n, tester(Boolean)))).toEqual([false, true]);
});

test.each([
  ["ab c", [isString, inv.min(2)], "Must be a number that is at least 2 (to limit a length, use minLength)"],
  ["", [isString, inv.moreThan(2)], "Must be a number that is more than 2 (to limit a length, use minLength)"],
  [[1], [inv.arrayOf([]), inv.max(2)], "Must be a number that is at most 2 (to limit a length, use maxLength)"],
  ["7", inv.min(2), "Must be a number that is at least 2"],
  ["a", inv.min(0.5), "Must be a number that is at least 0.5"],
  [{}, inv.min(2), "Must be a number that is at least 2"],
])("a bound that may be meant for a length says so (%#)", (value, rules, message) => {
  expect(inv.tryValidate(value, rules).errors[0].message).toBe(message);
});
