import { allowExtraProperties } from "@inv/allow-extra-properties";
import { createValidator, validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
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
