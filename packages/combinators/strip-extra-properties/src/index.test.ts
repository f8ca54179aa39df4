import { allowExtraProperties } from "@inv/allow-extra-properties";
import { arrayOf } from "@inv/array-of";
import { createValidator, RuleError, validateValue } from "@inv/core";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { partial } from "@inv/partial";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { variant } from "@inv/variant";
import { expect, test } from "vitest";
import { stripExtraProperties } from "./index.js";

test("drops undeclared keys, at its own level only", () =>
  checkConformance(stripExtraProperties({ a: toNumber, inner: {} }), {
    accepts: [{}, { a: 1 }],
    converts: [
      [{ a: 1, b: 2 }, { a: 1 }],
      [{ a: "1", b: 2 }, { a: 1 }],
      [{ a: null, b: 2 }, { a: null }],
    ],
    rejects: [{ inner: { b: 2 } }],
    code: "unexpectedProperty",
  }));

test("drops __proto__ unless it is declared", () => {
  const input = JSON.parse('{ "__proto__": { "admin": true }, "b": 1 }');
  expect(validateValue(input, stripExtraProperties({ b: [] }))).toStrictEqual({ b: 1 });
  const kept = validateValue(input, stripExtraProperties({ ["__proto__"]: [] }));
  expect([Object.keys(kept), kept.admin]).toEqual([["__proto__"], undefined]);
});

test("keeps what a getter gives, and the tag of a variant", () => {
  class User {
    password = "hunter2";
    get name() {
      return "Ada";
    }
  }
  expect(validateValue(new User(), stripExtraProperties({ name: isString }))).toStrictEqual({ name: "Ada" });
  const shape = stripExtraProperties(variant("kind", { a: { x: isNumber } }));
  expect(createValidator(shape).validate({ kind: "a", x: 1, y: 2 })).toEqual({ kind: "a", x: 1 });
});

test("the innermost wrapper decides", () => {
  expect(validateValue({ b: 1 }, stripExtraProperties(allowExtraProperties({})))).toEqual({ b: 1 });
  expect(validateValue({ b: 1 }, allowExtraProperties(stripExtraProperties({})))).toEqual({});
});

test("with deep, it drops them at every level, and an inner wrapper decides its own", () => {
  const tree = {
    kids: arrayOf(either([isString, lazy(() => tree)])),
    open: allowExtraProperties({ inner: {} }),
    free: allowExtraProperties({ inner: {} }, { deep: true }),
    tagged: variant("kind", { a: partial({ inner: {} }, { deep: true }) }),
  };
  const x = 1;
  return checkConformance(stripExtraProperties(tree, { deep: true }), {
    accepts: [{ kids: ["a", {}] }, { free: { x, inner: { x } } }],
    converts: [
      [{ x, kids: [{ x, kids: [{ x }] }] }, { kids: [{ kids: [{}] }] }],
      [{ open: { x, inner: { x } } }, { open: { x, inner: {} } }],
      [{ tagged: { x, kind: "a", inner: { x } } }, { tagged: { kind: "a", inner: {} } }],
    ],
    rejects: [{ kids: [1] }],
  });
});

test("one reference keeps its meaning under a deep and a shallow wrapper", () => {
  const shape = { inner: {} };
  const reference = lazy(() => shape);
  const { test } = createValidator({
    deep: stripExtraProperties(reference, { deep: true }),
    shallow: stripExtraProperties(reference),
  });
  expect([test({ deep: { inner: { x: 1 } } }), test({ shallow: { inner: { x: 1 } } })]).toEqual([true, false]);
});

test("mistakes in the options are a RuleError", () => {
  for (const options of [isString, [], true, { deep: 1 }, { rest: [] }]) {
    expect(() => stripExtraProperties({}, options)).toThrow(RuleError);
  }
});
