import { arrayOf } from "@inv/array-of";
import { createValidator, testValue, validateValue } from "@inv/core";
import { either } from "@inv/either";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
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
