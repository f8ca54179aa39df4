import { validateArgumentsAsync } from "@inv/async";
import { compile } from "@inv/compile";
import { argumentRules, createValidator, tryValidate, validateArguments } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { defined } from "@inv/defined";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { required } from "@inv/required";
import { validated, validatedAsync } from "@inv/validated";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import { describe, expect, test } from "vitest";
import { skippable } from "./index.js";

const LIST = [["a", required], ["b", skippable, defaultTo("B")], ["c"], ["d", skippable], ["e", required], ["f"]];
const OBJECT = Object.fromEntries(LIST.map(([name, ...rules]) => [name, rules]));
const all = (...outputs) => outputs;
const _ = undefined;

describe.each([
  ["validateArguments", (args, definitions) => validateArguments(args, definitions)],
  ["validateArgumentsAsync", (args, definitions) => validateArgumentsAsync(args, definitions)],
  ["validated", (args, definitions) => validated(definitions, all)(...args)],
  ["validatedAsync", (args, definitions) => validatedAsync(definitions, all)(...args)],
  ["compile", (args, definitions) => compile(argumentRules(definitions)).validate(args)],
])("%s", (_name, check) => {
  test.each([
    [
      [1, 2, 3, 4, 5, 6],
      [1, 2, 3, 4, 5, 6],
    ],
    [
      [1, 2, 3, 4, 5],
      [1, 2, 3, 4, 5, _],
    ],
    [
      [1, 2, 3, 5],
      [1, 2, 3, _, 5, _],
    ],
    [
      [1, 3, 5],
      [1, "B", 3, _, 5, _],
    ],
  ])("skips the last first, given %j", async (args, outputs) => {
    for (const definitions of [LIST, OBJECT])
      expect(await check(Object.freeze(args), definitions)).toStrictEqual(outputs);
  });

  test("with still too few, the required ones are missing", async () => {
    await expect(async () => check([1], LIST)).rejects.toThrow(/:\n - At e: Required value is missing$/);
    await expect(async () => check([], LIST)).rejects.toThrow(/:\n - At a: Required.*\n - At e: Required.*$/);
  });
});

test("rules see the arguments where they ended up, and a rest takes what is left", () => {
  const definitions = { options: skippable, done: [required, (_, { parent }) => ({ ...parent })], "...more": [] };
  expect(validateArguments([1], definitions)).toEqual([_, { options: _, done: 1, more: [] }, []]);
  expect(validateArguments([1, 2, 3], definitions)).toEqual([1, { options: 1, done: 2, more: [3] }, [3]]);
});

test("remembered definitions with and without it are told apart", () => {
  for (let call = 0; call < 5; call++) {
    expect(validateArguments([1], { a: [skippable], b: required })).toEqual([_, 1]);
    expect(() => validateArguments([1], { a: [null], b: required })).toThrow("At b: Required value is missing");
  }
});

const never = () => expect.unreachable();

test.each([
  ["defined", defined],
  ["a nested list", [[required, isNumber]]],
  ["withMessage", withMessage("Give it", required)],
  ["a validator", createValidator([required, isNumber])],
  [
    "alternatives",
    either([
      [required, isString],
      [required, isNumber],
    ]),
  ],
  ["required beside lazy", [required, lazy(() => isNumber)]],
])("an argument is required by %s", (_name, rules) => {
  expect(validateArguments([1], { a: skippable, b: rules })).toEqual([_, 1]);
});

test.each([
  ["no argument", {}],
  ["an optional one", { b: isString }],
  ["a default", { b: [required, defaultTo(1)] }],
  ["a factory", { b: [required, defaultTo(never)] }],
  ["a condition", { b: when(never, required) }],
  ["lazy", { b: lazy(never) }],
  ["a rest", { "...b": required }],
])("it is a mistake before %s", (_name, after) => {
  expect(() => argumentRules({ first: required, a: skippable, ...after })).toThrow(
    "At a: A required argument must come after a skippable one",
  );
});

test("it is a mistake on a required argument, and outside definitions", () => {
  expect(() => argumentRules({ a: [skippable, required], b: required })).toThrow("At a: A skippable argument cannot");
  expect(() => tryValidate(1, skippable)).toThrow("skippable marks a whole argument");
  expect(() => validateArguments([], { a: { b: skippable }, c: required })).toThrow("skippable marks a whole argument");
  expect(() => argumentRules({ a: skippable, b: [required, undefined] })).toThrow("At b: undefined is not a rule");
});
