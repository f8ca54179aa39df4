import { allowExtraProperties, anyProperty, arrayOf, defaultTo, deprecated, either, emptyAsMissing } from "@inv/all";
import { fallback, fileWith, isInteger, isIsoDate, isNumber, isString, keepValid, matchesFormat } from "@inv/all";
import {
  maxLength,
  maxSize,
  min,
  minLength,
  notNull,
  parseJson,
  partial,
  required,
  stripExtraProperties,
} from "@inv/all";
import {
  tester,
  toArray,
  toBoolean,
  toDate,
  toNumber,
  toNumberIn,
  transform,
  trim,
  tupleOf,
  variant,
  warn,
} from "@inv/all";
import { ignoreResult, isDate, not, toJsonSchemas } from "@inv/all";
import { defineTransform, type Rules } from "@inv/protocol";
import { describe, expect, test, vi } from "vitest";
import { toJsonSchema, type JsonSchemaOptions } from "../index.js";

const body = (rules: Rules, options?: JsonSchemaOptions) => toJsonSchema(rules, { target: "openapi-3.1", ...options });
const text = [required, isString];
const STRING = { type: "string" };
const NUMBER = { type: "number" };
const closed = (properties: object, keys?: string[]) => ({
  type: "object",
  properties,
  required: keys,
  additionalProperties: false,
});

describe("the exact schema", () => {
  test.each<[string, Rules, unknown]>([
    ["an object", [defaultTo({}), { port: [isInteger, defaultTo(80)] }], {}],
    ["an array", [defaultTo([null]), arrayOf(defaultTo(80))], [null]],
    ["a tuple", [defaultTo([]), tupleOf([defaultTo(80)])], []],
    ["a value of another type", [isNumber, defaultTo("auto")], undefined],
    ["a value out of range", [min(1), defaultTo(0)], undefined],
    ["a refused null", [notNull, defaultTo(null)], undefined],
  ])("has its own default, if that passes it: %s", (_, rules, value) => {
    for (const target of ["draft-07", "openapi-3.0"] as const) expect(body(rules, { target }).default).toEqual(value);
  });

  test("keeps the types of a rule that is left out", () => {
    const lenient = (rules: Rules) => body([required, rules], { unrepresentable: "any" });
    expect(lenient(matchesFormat(/^.{2}$/))).toEqual(STRING);
    expect(lenient(toNumber)).toEqual({ anyOf: [STRING, NUMBER] });
  });

  test("says why a regex cannot be expressed", () => {
    expect(() => body(matchesFormat(/^.{1,64}$/))).toThrow(
      /cannot express matchesFormat \(.*emoji.*; add the u flag\)/,
    );
  });

  test("accepts what only warns", () => {
    expect(body([text, warn(maxLength(1)), deprecated()])).toEqual({ ...STRING, deprecated: true });
    expect(body(fallback(text, "a"))).toEqual({});
    expect(body([required, keepValid(text)])).toEqual({ type: "array" });
  });

  test("calls no factory of a fallback", () => {
    const factory = vi.fn(async () => "a");
    expect(body([required, { a: [required, fallback(text, factory)] }], { unrepresentable: "any" })).toEqual(
      closed({ a: {} }),
    );
    expect(factory).not.toHaveBeenCalled();
  });

  test("has a rest after converted keys, but not after stripped ones", () => {
    const rest = [required, {}];
    expect(body([required, allowExtraProperties({ a: trim }, { rest })]).additionalProperties).toEqual({
      type: "object",
      additionalProperties: false,
    });
    expect(() => body(allowExtraProperties(stripExtraProperties({ a: trim }), { rest: isString }))).toThrow(
      "cannot express",
    );
  });
});

describe("exact: false", () => {
  const toCents = defineTransform({ code: "toCents", convert: Number, meta: { reads: { type: "integer" } } });

  test.each<[string, Rules, object]>([
    ["checks after tidying", [trim, minLength(2)], { ...STRING, minLength: 2 }],
    ["the type that is read", [toNumber, isInteger, min(1)], { type: "integer", minimum: 1 }],
    ["a number in a locale", toNumberIn("de"), NUMBER],
    ["a boolean", [required, emptyAsMissing, toBoolean], { type: "boolean" }],
    ["a date", [toDate, min(new Date(0))], { ...STRING, format: "date-time" }],
    ["a date whose format is given", [isIsoDate, toDate], { ...STRING, format: "date" }],
    ["text, where the rules before refuse what is read", [isString, toNumber, min(1)], STRING],
    ["the same in a property", [{ a: text }, { a: toNumber }], closed({ a: STRING }, ["a"])],
    [
      "a file",
      [fileWith({ types: ["image/png"] }), maxSize(9)],
      { ...STRING, format: "binary", contentMediaType: "image/png" },
    ],
    ["an array", [toArray, arrayOf([required, toNumber]), maxLength(2)], { type: "array", items: NUMBER, maxItems: 2 }],
    ["keys as text", anyProperty({ key: toNumber, value: text }), { type: "object", additionalProperties: STRING }],
    ["a third party's conversion", [toCents, min(0)], { type: "integer", minimum: 0 }],
    ["no tester", [isString, tester(Boolean), maxLength(3)], { ...STRING, maxLength: 3 }],
    ["nothing after a conversion that says nothing", [parseJson, isNumber], STRING],
    ["a regex that differs on emoji only", matchesFormat(/^.{2}$/), { ...STRING, pattern: "^.{2}$" }],
    ["what a fallback wants", fallback([toNumber, min(1)], 1), { ...NUMBER, minimum: 1 }],
    ["the items that are kept", keepValid(text), { type: "array", items: STRING }],
    ["null below the root only", { a: trim }, closed({ a: { type: ["string", "null"] } })],
    ["a default before a tester", [defaultTo("a"), isString, tester(Boolean)], { ...STRING, default: "a" }],
    ["no default of a type that should not be sent", [defaultTo("1"), toNumber], NUMBER],
  ])("gives %s", (_, rules, schema) => expect(body(rules, { exact: false })).toEqual(schema));
});

describe('side: "output"', () => {
  const output = (rules: Rules) => body([required, rules], { side: "output" });

  test.each<[string, Rules, object]>([
    ["a defaulted key", { a: [isString, defaultTo("")] }, closed({ a: STRING }, ["a"])],
    ["a partial shape, which gets no default", partial({ a: [isString, defaultTo("")] }), closed({ a: STRING })],
    ["a default of another type", [isNumber, defaultTo("auto")], { anyOf: [NUMBER, { ...STRING, const: "auto" }] }],
    [
      "a default from a factory",
      { a: [defaultTo(() => "a"), text], b: [text, defaultTo(() => 1), required] },
      closed({ a: STRING, b: { not: { type: "null" } } }, ["a", "b"]),
    ],
    ["a default after a removal", { a: [emptyAsMissing, toNumber, defaultTo(1)] }, closed({ a: NUMBER }, ["a"])],
    ["a key that may be removed", { a: [emptyAsMissing, toNumber] }, closed({ a: { type: ["number", "null"] } })],
    ["stripping", stripExtraProperties({ a: text }), closed({ a: STRING }, ["a"])],
    ["checks after a conversion, and not before", [maxLength(3), trim, minLength(1)], { ...STRING, minLength: 1 }],
    [
      "two stripping literals in a row",
      [stripExtraProperties({ a: text }), stripExtraProperties({ b: text })],
      closed({ a: STRING, b: STRING }, ["b"]),
    ],
    ["a date", toDate, { ...STRING, format: "date-time" }],
    ["an unknown part among known ones", { a: transform(String), b: text }, closed({ a: {}, b: STRING }, ["b"])],
    ["a check after an unknown part", [transform(String), isString], STRING],
    ["a union", either([toNumber, trim]), { anyOf: [STRING, NUMBER] }],
    [
      "the length of an array",
      [maxLength(2), arrayOf([required, toNumber])],
      { type: "array", maxItems: 2, items: NUMBER },
    ],
    [
      "a tuple",
      tupleOf([[toNumber, defaultTo(1)]]),
      { type: "array", prefixItems: [NUMBER], minItems: 1, maxItems: 1 },
    ],
    [
      "a tag",
      variant("is", { a: { n: [required, toNumber] } }),
      closed({ is: { ...STRING, const: "a" }, n: NUMBER }, ["is", "n"]),
    ],
    ["a branch that loses its tag", variant("is", { a: [transform(String), isString] }), STRING],
    ["a fallback", fallback(toNumber, "none"), { anyOf: [NUMBER, { ...STRING, const: "none" }] }],
    ["the items that are kept", keepValid([required, toNumber]), { type: "array", items: NUMBER }],
  ])("describes %s", (_, rules, schema) => expect(output(rules)).toEqual(schema));

  test("with exact: true, a part that cannot be known is a RuleError", () => {
    expect(() => body({ a: transform(String) }, { side: "output", exact: true })).toThrow(
      "cannot express the output of",
    );
  });
});

test.each([
  { exact: "no" },
  { side: "both" },
  { strict: true, exact: true },
  { strict: true, side: "output" },
  { exact: false, unrepresentable: "throw" },
])("the options %j are a mistake", (options) => expect(() => body(isString, options as never)).toThrow(/exact|side/));

test("a date that is only checked comes out as text", () => {
  const date = { type: "string", format: "date-time" };
  expect(body([required, isDate], { side: "output", exact: true })).toEqual(date);
  expect(body([required, arrayOf([required, isDate])], { side: "output" }).items).toEqual(date);
  expect(body([required, isString, not(isDate)], { side: "output" })).toEqual(STRING);
});

test("a mistyped option is named, beside those that exist", () => {
  expect(() => toJsonSchema(text, { io: "input" } as never)).toThrow(/no option 'io'.*target, exact, side, strict/);
  expect(() => toJsonSchemas({ text }, { stirct: true } as never)).toThrow(/no option 'stirct'.*toJsonSchemas/);
});

test("the meta.output of a conversion does not count where its result is dropped", () => {
  expect(body([required, ignoreResult(toNumber)], { side: "output" })).toEqual({ anyOf: [STRING, NUMBER] });
});
