import { allowExtraProperties } from "@inv/allow-extra-properties";
import { RuleError, tryValidate, validateValue, ValidationError, type Options, type Rules } from "@inv/core";
import { either } from "@inv/either";
import { isString } from "@inv/is-string";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { variant } from "@inv/variant";
import { expect, test, vi } from "vitest";
import { across } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

const shape = { name: isString, from: [required, toNumber], to: [required, toNumber] };
const inOrder = tester(({ from, to }) => from <= to, "Must not be before from");
const range = across(shape, ["from", "to"], inOrder);

test("gives the shape's output", () =>
  checkConformance(range, {
    accepts: [{ from: 1, to: 2 }],
    converts: [
      [
        { from: "9", to: "10" },
        { from: 9, to: 10 },
      ],
    ],
    rejects: [{ from: 2, to: 1 }],
    message: "Must not be before from",
  }));

test("runs on the converted keys though others failed, and its error lands on the last", async () => {
  const input = { name: 5, from: "10", to: "9", other: 1 };
  expect(problems({ range: input }, { range })).toEqual([
    "range: Encountered an unexpected property 'other'",
    "range -> name: Must be a string",
    "range -> to: Must not be before from",
  ]);
  expect(tryValidate(input, range).errors.at(-1).value).toBe(9);
  await checkConformance(range, { rejects: [input, { ...input, from: "9", to: "10" }] });
});

test("does not run unless its keys passed", () => {
  const rule = vi.fn();
  for (const value of [{ from: "x", to: 1 }, { from: 1 }, [], "a", undefined])
    tryValidate(value, across(shape, ["from", "to"], rule));
  tryValidate({ a: { b: 1 } }, across({ a: { b: isString } }, ["a"], rule));
  tryValidate({ from: 1, to: 1 }, across([tester(() => false), shape], ["to"], rule));
  expect(rule).not.toHaveBeenCalled();
});

test("does not take a key that was never checked for one that passed", () => {
  const rule = vi.fn();
  tryValidate(
    { a: 1, b: 1 },
    across([allowExtraProperties({ a: isString }), allowExtraProperties({ b: isString })], ["b"], rule),
  );
  tryValidate({ kind: "other", b: 1 }, across(variant("kind", { a: { b: isString } }), ["b"], rule));
  expect(rule).not.toHaveBeenCalled();
});

test("the rule runs on objects only, in its schema too", () =>
  checkConformance(across(either([isString, { a: [] }]), ["a"], { a: isString }), {
    accepts: ["text", { a: "x" }],
    rejects: [5, { a: 1 }],
  }));

test("calls nothing twice, and does not use the rule's output", () => {
  const [field, rule] = [vi.fn(), vi.fn(() => "other")];
  expect(validateValue({ a: 1 }, across({ a: field }, ["a"], rule))).toEqual({ a: 1 });
  expect([field.mock.calls.length, rule.mock.calls.length]).toEqual([1, 1]);
});

test("nests, and sees through wrappers", () => {
  const named = across(
    allowExtraProperties([required, range]),
    ["name"],
    tester(() => false, "Must be free"),
  );
  expect(problems({ name: "a", from: 2, to: 1 }, named)).toEqual(["to: Must not be before from", "name: Must be free"]);
});

test("an error that names a part stays there, and a literal need not declare every key", () => {
  const blameFrom = () => new ValidationError("Must be earlier", { path: ["from"] });
  expect(problems({ from: 1, to: 1 }, across(shape, ["from", "to"], blameFrom))).toEqual(["from: Must be earlier"]);
  expect(problems({ from: 1, to: 1 }, across(shape, ["from"], { from: isString }))).toEqual(["from: Must be a string"]);
});

test("mistakes are a RuleError", () => {
  for (const keys of [[], "to", [1], undefined]) expect(() => across(shape, keys, inOrder)).toThrow(RuleError);
  expect(() => validateValue({}, across(shape, ["form"], inOrder))).toThrow("across() names the key 'form'");
  expect(() => validateValue({}, across(shape, ["to"]))).toThrow(RuleError);
});
