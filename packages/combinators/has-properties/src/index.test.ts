import { defaultTo } from "@inv/default-to";
import { equals } from "@inv/equals";
import { isString } from "@inv/is-string";
import { max } from "@inv/max";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { RuleError, tryValidate, validateValue } from "@inv/core";
import { toJsonSchema } from "@inv/json-schema";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { hasProperties } from "./index.js";

test("checks the properties of any object or function", () =>
  checkConformance(hasProperties({ size: [required, max(2)] }), {
    accepts: [new Blob(["ab"]), new Set([1]), { size: 1, more: 2 }, Object.assign(() => {}, { size: 0 })],
    rejects: [new Blob(["abc"]), new Set([1, 2, 3]), {}, [], () => {}, "ab", 1],
  }));

test("an array passes where no property is required", () =>
  checkConformance(hasProperties({ name: isString }), {
    accepts: [[], [1], {}, new Error()],
    rejects: [{ name: 1 }, true],
  }));

test("reports each property at its key, and a primitive as the wrong type", () => {
  const rules = hasProperties({ protocol: equals("https:"), port: equals(""), [Symbol.iterator]: required });
  const { errors } = tryValidate(new URL("http://shop.example:81"), rules);
  expect(errors.map(({ path }) => path)).toEqual([["protocol"], ["port"], [Symbol.iterator]]);
  expect(tryValidate("text", rules).errors).toMatchObject([
    { code: "hasProperties", message: "Must be an object or a function", path: [] },
  ]);
});

test("keeps the value itself, whatever its rules convert", () => {
  const url = new URL("http://shop.example:81");
  expect(validateValue(url, hasProperties({ port: [toNumber, max(81)], extra: defaultTo(1) }))).toBe(url);
  expect([url.port, url.extra]).toEqual(["81", undefined]);
});

test("gives no schema that an array's own properties would make wrong", () => {
  expect(() => toJsonSchema(hasProperties({ length: max(2) }))).toThrow(RuleError);
  expect(toJsonSchema([required, hasProperties({ length: max(2), name: required })]).type).toBe("object");
});

test("mistakes are a RuleError", () => {
  for (const rules of [undefined, isString, [{}], new Map()]) expect(() => hasProperties(rules)).toThrow(RuleError);
  expect(() => validateValue({}, hasProperties({ size: undefined }))).toThrow(RuleError);
});
