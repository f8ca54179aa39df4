import { arrayOf } from "@inv/array-of";
import { createValidator, RuleError, testValue, tryValidate, validateValue } from "@inv/core";
import { either } from "@inv/either";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { variant } from "@inv/variant";
import { expect, test } from "vitest";
import { allowExtraProperties } from "./index.js";

test("lets undeclared keys through, at its own level only", () =>
  checkConformance(allowExtraProperties({ a: toNumber, inner: {}, list: arrayOf({}) }), {
    accepts: [{ a: 1, b: 2 }],
    converts: [
      [
        { a: "1", b: 2 },
        { a: 1, b: 2 },
      ],
    ],
    rejects: [{ inner: { b: 2 } }, { list: [{ b: 2 }] }],
    code: "unexpectedProperty",
  }));

test("reaches literals under other wrappers, and leaves them strict elsewhere", () => {
  const shape = { a: isString };
  for (const wrapped of [[required, shape], either([isString, shape]), lazy(() => shape), createValidator(shape)]) {
    expect(testValue({ b: 1 }, allowExtraProperties(wrapped))).toBe(true);
    expect(testValue({ b: 1 }, wrapped)).toBe(false);
  }
});

test("sees a missing value as its rules do", () => {
  expect(testValue(undefined, allowExtraProperties({ a: required }))).toBe(true);
  expect(testValue(undefined, allowExtraProperties([required, {}]))).toBe(false);
});

test("an extra __proto__ stays an own key of a copy", () => {
  const output = validateValue(
    JSON.parse('{ "__proto__": { "admin": true }, "a": "1" }'),
    allowExtraProperties({ a: toNumber }),
  );
  expect([Object.keys(output), output.admin]).toEqual([["__proto__", "a"], undefined]);
});

test("with deep, it lets them through at every level", () => {
  const tree = { kids: arrayOf(either([isString, lazy(() => tree)])), a: toNumber };
  return checkConformance(allowExtraProperties(tree, { deep: true }), {
    accepts: [{ x: 1, kids: ["a", { x: 1, kids: [{ x: 1 }] }] }],
    rejects: [{ kids: [{ kids: [{ a: "x" }] }] }],
  });
});

test("undeclared keys must pass the rest", async () => {
  await checkConformance(allowExtraProperties({ id: [required, isString] }, { rest: [required, toNumber] }), {
    accepts: [{ id: "a" }, { id: "a", b: 1 }],
    converts: [
      [
        { id: "1", b: "2" },
        { id: "1", b: 2 },
      ],
    ],
    rejects: [{ b: 1 }, { id: "a", b: "x" }, { id: "a", b: null }, []],
  });
  const { errors } = tryValidate({ b: 1, id: 1, c: "c" }, allowExtraProperties({ id: isString }, { rest: isString }));
  expect(errors.map(({ path }) => path)).toEqual([["id"], ["b"]]);
});

test("a rest knows the keys behind lazy, of literals in a row, and a variant's tag", async () => {
  const rest = arrayOf([]);
  const samples = { accepts: [{ a: "x", b: "y", c: [] }], rejects: [{ a: "x", b: "y", c: "z" }] };
  await checkConformance(allowExtraProperties([{ a: isString }, lazy(() => ({ b: isString }))], { rest }), samples);
  await checkConformance(variant("a", { x: allowExtraProperties({ b: isString }, { rest }) }), samples);
});

test("a __proto__ that the rest converts stays an own key", () => {
  const output = validateValue(JSON.parse('{ "__proto__": "1" }'), allowExtraProperties({}, { rest: toNumber }));
  expect(Object.entries(output)).toEqual([["__proto__", 1]]);
});

test("mistakes in the options are a RuleError", () => {
  for (const options of [isString, [], { deep: 1 }, { rest: undefined }, { rest: false }, { rest: [], deep: true }]) {
    expect(() => createValidator(allowExtraProperties({}, options))).toThrow(RuleError);
  }
  for (const rules of [isString, either([{ a: [] }, { b: [] }])]) {
    expect(() => createValidator(allowExtraProperties(rules, { rest: isString }))).toThrow(/^.*A rest needs/);
  }
});
