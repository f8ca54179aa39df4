import { allOf, defaultTo, defined, lazy, notNull, partial, warn, withMessage } from "@inv/all";
import { validateValueAsync } from "@inv/async";
import { compile } from "@inv/compile";
import { toJsonSchema } from "@inv/json-schema";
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

const never = tester(() => false, "Ran");
const runsOn = (value, rules) => problems(value, partial(across(rules, ["a"], never))).includes("a: Ran");

test("under partial, the rule waits for the keys that the whole shape requires", async () => {
  const patch = partial(range);
  await checkConformance(patch, {
    accepts: [{}, { name: "a" }, { from: 1 }, { to: 1 }, { from: 1, to: 2 }],
    rejects: [{ from: 2, to: 1 }, { from: null }],
  });
  expect(compile(patch).validate({ name: "a" })).toEqual({ name: "a" });
  expect(await validateValueAsync({ to: 1 }, patch)).toEqual({ to: 1 });
  expect(problems({ stay: { to: 1 } }, partial({ stay: range }, { deep: true }))).toEqual([]);
});

test("under partial, a key is needed however the shape makes sure of it", () => {
  const sure = [required, defined, defaultTo(1), withMessage("No", required), lazy(() => required)];
  for (const a of sure) expect(runsOn({}, { a })).toBe(false);
  for (const a of [isString, notNull, warn(required)]) expect(runsOn({}, { a })).toBe(true);
  const needsA = { a: required };
  for (const rules of [
    lazy(() => needsA),
    allOf([needsA, needsA]),
    either([needsA, needsA]),
    across(needsA, ["a"], []),
  ]) {
    expect([runsOn({}, rules), runsOn({ a: 1 }, rules)]).toEqual([false, true]);
  }
  const tagged = variant("kind", { x: needsA, y: { a: isString } });
  expect([runsOn({ kind: "x" }, tagged), runsOn({ kind: "y" }, tagged)]).toEqual([false, true]);
});

test("a shape that is itself partial requires nothing, so the rule runs", () => {
  expect(problems({}, across(partial({ a: required }), ["a"], never))).toEqual(["a: Ran"]);
});

test("under partial, the JSON Schema skips the rule too", () => {
  const rules = across({ a: required, b: required }, ["a", "b"], { b: isString });
  const skip = '{"not":{"type":"object","required":["a"]}}';
  expect(JSON.stringify(toJsonSchema(partial(rules)))).toContain(skip);
  expect(JSON.stringify(toJsonSchema(rules))).not.toContain(skip);
});
