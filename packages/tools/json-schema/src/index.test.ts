import { allOf } from "@inv/all-of";
import { allowExtraProperties } from "@inv/allow-extra-properties";
import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { defaultTo } from "@inv/default-to";
import { defined } from "@inv/defined";
import { either } from "@inv/either";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { equals } from "@inv/equals";
import { invariant } from "@inv/invariant";
import { isInteger } from "@inv/is-integer";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { max } from "@inv/max";
import { maxLength } from "@inv/max-length";
import { min } from "@inv/min";
import { minLength } from "@inv/min-length";
import { moreThan } from "@inv/more-than";
import { not } from "@inv/not";
import { notNull } from "@inv/not-null";
import { oneOf } from "@inv/one-of";
import { partial } from "@inv/partial";
import { combinator, defineCombinator, defineTransform, defineValidator, RuleError, sameValue } from "@inv/protocol";
import type { JsonSchema, Rules } from "@inv/protocol";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { tester } from "@inv/tester";
import { trim } from "@inv/trim";
import { tupleOf } from "@inv/tuple-of";
import { uniqueItems } from "@inv/unique-items";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import { describe, expect, test, vi } from "vitest";
import { toJsonSchema, type JsonSchemaOptions } from "./index.js";

function body(rules: Rules, options?: JsonSchemaOptions): Record<string, unknown> {
  const { $schema: _dialect, ...rest } = toJsonSchema(rules, options);
  return rest;
}

const lenient = (rules: Rules) => body(rules, { unrepresentable: "any" });
const saying = (jsonSchema: JsonSchema) =>
  defineValidator({ code: "mine", message: "Must", test: () => true, jsonSchema });
const opaque = tester(() => true);
const text = [required, isString];
const STRING = { type: "string" };
const NULL = { type: "null" };
const closed = (properties: object, more = {}) => ({
  type: "object",
  properties,
  additionalProperties: false,
  ...more,
});

describe("writes what a person would", () => {
  test.each<[string, Rules, object]>([
    ["no rules", [], {}],
    ["required alone", required, { not: NULL }],
    ["rules that nothing passes", [text, isNumber], { not: {} }],
    ["an optional string", isString, { type: ["string", "null"] }],
    ["lengths", [text, minLength(1), maxLength(3)], { type: "string", minLength: 1, maxLength: 3 }],
    [
      "bounds",
      [required, isInteger, min(0), moreThan(1), max(9), max(5)],
      { type: "integer", exclusiveMinimum: 1, maximum: 5 },
    ],
    ["an optional enum", oneOf(["a", "b"]), { type: ["string", "null"], enum: ["a", "b", null] }],
    ["a union of constants", [required, either([equals("a"), equals("b")])], { type: "string", enum: ["a", "b"] }],
    ["a union of types", either([isString, isNumber]), { anyOf: [STRING, { type: "number" }, NULL] }],
    ["allOf", [required, allOf([isString, minLength(2)])], { type: "string", minLength: 2 }],
    ["a lazy that does not recur", [required, lazy(() => isString)], STRING],
    [
      "two open objects",
      [required, allowExtraProperties([{ a: text }, { b: text }])],
      { type: "object", properties: { a: STRING, b: STRING }, required: ["a", "b"] },
    ],
    [
      "a dictionary",
      [required, anyProperty({ key: isString, value: text })],
      { type: "object", additionalProperties: STRING },
    ],
    [
      "an invariant",
      invariant("Is a name", text, { description: "As printed" }),
      { title: "Is a name", description: "As printed", type: "string" },
    ],
    [
      "a described marker",
      defineValidator({ ...isString, meta: { description: "Text" } }),
      { description: "Text", type: ["string", "null"] },
    ],
    [
      "sibling invariants",
      [required, invariant("A", isString), invariant("B", minLength(1))],
      {
        type: "string",
        allOf: [
          { title: "A", type: "string" },
          { title: "B", type: "string", minLength: 1 },
        ],
      },
    ],
  ])("for %s", (_, rules, schema) => expect(body(rules)).toEqual(schema));
});

describe("null and absence", () => {
  const OPTIONAL = { type: ["string", "null"] };

  test.each<[string, Rules, object, boolean]>([
    ["required", text, STRING, true],
    ["notNull", [notNull, isString], STRING, false],
    ["defined", [defined, isString], OPTIONAL, true],
    ["a wrapped required", [withMessage("Needed", required), isString], STRING, true],
    ["not(required)", not(required), NULL, false],
    ["an optional branch", either([text, isString]), OPTIONAL, false],
    ["a default", [text, defaultTo("a")], { ...OPTIONAL, default: "a" }, false],
    ["a default that fails", [defaultTo(1), isString], STRING, true],
    ["a default that JSON cannot hold", [required, defaultTo(new Date(0))], {}, false],
  ])("follow from %s", (_, a, schema, isRequired) => {
    expect(body([required, { a }])).toEqual(closed({ a: schema }, isRequired ? { required: ["a"] } : {}));
  });

  test("partial drops required and defaults, but still refuses null", () => {
    expect(body([required, partial({ a: text, b: [isString, defaultTo("x")] })])).toEqual(
      closed({ a: STRING, b: OPTIONAL }),
    );
  });

  test("no factory or predicate is called", () => {
    const spy = vi.fn(() => "made");
    expect(body([required, { a: [defaultTo(spy), text] }])).toEqual(closed({ a: OPTIONAL }));
    expect(lenient([required, { a: when(spy, required) }])).toEqual(closed({ a: {} }));
    expect(spy).not.toHaveBeenCalled();
  });

  test("a required symbol key refuses every JSON object", () => {
    expect(body({ [Symbol("key")]: required })).toEqual(NULL);
  });
});

describe("the schema describes the input", () => {
  const removesDash = defineTransform({
    code: "dash",
    convert: (value) => (value === "-" ? undefined : value),
    jsonSchema: true,
    meta: { removes: true },
  });

  test.each<[string, Rules]>([
    ["a transform", [trim, minLength(1)]],
    ["a transform in allOf", allOf([trim, minLength(1)])],
    ["a transform in a property", [{ a: trim }, { a: minLength(1) }]],
    ["a default in an item", [arrayOf(defaultTo(1)), uniqueItems()]],
    ["a strip", [stripExtraProperties({ a: isString }), { a: isString }]],
    ["a removal", [required, emptyAsMissing]],
    ["a declared removal", [required, removesDash]],
    ["a removal, from a wrapper", [withMessage("Needed", required), emptyAsMissing]],
    ["an easy combinator", [combinator(() => {}, { jsonSchema: true }), isString]],
    ["converted keys", anyProperty({ key: trim })],
  ])("so a check after %s cannot be expressed", (_, rules) => {
    expect(() => toJsonSchema(rules)).toThrow(/^At \(root\): JSON Schema cannot express /);
  });

  test.each<[string, Rules, object]>([
    ["checks before a transform", [text, maxLength(3), trim], { type: "string", maxLength: 3 }],
    ["a default after a removal", [text, emptyAsMissing, defaultTo("a")], { type: ["string", "null"], default: "a" }],
    [
      "the length of an array of transforms",
      [required, arrayOf([required, trim]), maxLength(2)],
      { type: "array", items: STRING, maxItems: 2 },
    ],
    [
      "alternatives",
      [required, invariant("One", [trim, isNumber], { mode: "any" })],
      { title: "One", anyOf: [STRING, { type: "number" }] },
    ],
  ])("and can express %s", (_, rules, schema) => expect(body(rules)).toEqual(schema));
});

describe("rules that cannot be expressed", () => {
  test("are a RuleError that names the path and the way out", () => {
    const run = () => toJsonSchema({ tags: arrayOf({ name: opaque }) });
    expect(run).toThrow(RuleError);
    expect(run).toThrow(
      'At tags -> * -> name: JSON Schema cannot express tester; pass { unrepresentable: "any" } to leave it out',
    );
    expect(() => toJsonSchema(() => {})).toThrow("cannot express a function rule");
    expect(() => toJsonSchema(saying({ $ref: "#/$defs/mine" }))).toThrow("mine (it needs $ref)");
  });

  test("are left out with unrepresentable: any, and the rest is kept", () => {
    expect(lenient([text, opaque, maxLength(3)])).toEqual({ type: "string", maxLength: 3 });
    expect(lenient([text, trim, maxLength(3)])).toEqual(STRING);
  });

  test("never make the schema refuse more", () => {
    const tree: Rules = { a: opaque, next: lazy(() => tree) };
    const exactlyOne = defineCombinator({
      code: "exactlyOne",
      children: [{ rules: opaque }, { rules: isString }],
      build: sameValue,
      jsonSchema: (oneOf) => ({ oneOf }),
    });
    expect(lenient(not([isString, opaque]))).toEqual({});
    expect(lenient([required, not(not([isString, opaque]))])).toEqual(STRING);
    expect(lenient(not(tree))).toEqual({});
    expect(lenient(exactlyOne)).toEqual({});
  });
});

describe("recursion", () => {
  const orNull = ($ref: string) => ({ anyOf: [{ $ref }, NULL] });
  const tree: Rules = { left: lazy(() => tree), right: lazy(() => tree) };
  const node = ($ref: string) => closed({ left: orNull($ref), right: orNull($ref) });

  test("refers to the root where it can, and else to one definition", () => {
    expect(body([required, tree])).toEqual(node("#"));
    expect(body(tree)).toEqual({ ...orNull("#/$defs/node"), $defs: { node: node("#/$defs/node") } });
  });

  test("uses definitions in the older dialects, with nothing beside a $ref", () => {
    const definitions = { node: node("#/definitions/node") };
    expect(body([required, { top: [required, tree] }], { target: "draft-07" })).toEqual(
      closed({ top: { $ref: "#/definitions/node" } }, { required: ["top"], definitions }),
    );
    expect(body([required, tree], { target: "openapi-3.0" }).allOf).toEqual([{ $ref: "#/definitions/node" }]);
  });

  test("writes mutual recursion with one name", () => {
    const a: Rules = [required, { b: lazy(() => b) }];
    const b: Rules = [required, { all: [required, arrayOf(lazy(() => a))] }];
    const all = { type: "array", items: { $ref: "#" } };
    expect(body(a)).toEqual(closed({ b: closed({ all }, { required: ["all"] }) }, { required: ["b"] }));
  });

  test("refuses rules that have no end", () => {
    const chain = (): Rules => ({ left: lazy(() => chain()), right: lazy(() => chain()) });
    const union = (): Rules => either([isString, lazy(() => union())]);
    const circle: Rules = either([isString, lazy(() => circle)]);
    expect(() => lenient(chain())).toThrow(/^At left: lazy\(\) makes new rules without end/);
    expect(() => lenient(union())).toThrow("without end");
    expect(() => lenient(circle)).toThrow("leads back to itself");
  });
});

describe("targets", () => {
  const pair = [required, tupleOf([text, [required, isNumber]])];
  const lengths = { type: "array", minItems: 2, maxItems: 2 };
  const openApi = (rules: Rules) => toJsonSchema(rules, { target: "openapi-3.0" });

  test("name their dialect", () => {
    expect(toJsonSchema([])).toEqual({ $schema: "https://json-schema.org/draft/2020-12/schema" });
    expect(toJsonSchema([], { target: "draft-07" })).toEqual({ $schema: "http://json-schema.org/draft-07/schema#" });
    expect(openApi([])).toEqual({});
  });

  test("write tuples in their own way", () => {
    const items = [STRING, { type: "number" }];
    expect(body(pair)).toEqual({ ...lengths, prefixItems: items });
    expect(body(pair, { target: "draft-07" })).toEqual({ ...lengths, items });
    expect(() => openApi(pair)).toThrow("JSON Schema (openapi-3.0) cannot express tupleOf (it needs prefixItems)");
    expect(body(pair, { target: "openapi-3.0", unrepresentable: "any" })).toMatchObject(lengths);
    expect(openApi([required, tupleOf([text, text])])).toEqual({ ...lengths, items: STRING });
  });

  test("OpenAPI has nullable, no const, flags for exclusive bounds, and items on every array", () => {
    expect(openApi(isString)).toEqual({ type: "string", nullable: true });
    expect(openApi(equals("a"))).toEqual({ type: "string", nullable: true, enum: ["a", null] });
    expect(openApi([required, equals("a")])).toEqual({ type: "string", enum: ["a"] });
    expect(openApi([required, moreThan(1)])).toEqual({ type: "number", minimum: 1, exclusiveMinimum: true });
    expect(openApi([required, arrayOf([])])).toEqual({ type: "array", items: {} });
  });

  test("take a third party's keywords as far as they can", () => {
    const dependent = [required, saying({ type: "object", dependentRequired: { a: ["b"] } })];
    const counted = [required, saying({ type: "array", contains: STRING, minContains: 0 })];
    expect(body(dependent, { target: "draft-07" })).toEqual({ type: "object", dependencies: { a: ["b"] } });
    expect(body(counted, { target: "draft-07", unrepresentable: "any" })).toEqual({ type: "array" });
  });
});

test.each([{ type: "int" }, { pattern: /^a/ }, { minimum: NaN }, { items: [STRING] }, { anyOf: STRING }, "string"])(
  "a fragment that is no schema is a RuleError: %o",
  (fragment) => {
    expect(() => lenient({ a: saying(fragment as JsonSchema) })).toThrow(/^At a: The jsonSchema of mine /);
  },
);

test("special keys stay own keys", () => {
  const { properties, required: keys } = toJsonSchema([required, { ["__proto__"]: text, constructor: text }]);
  expect(Object.entries(properties as object)).toEqual([
    ["__proto__", STRING],
    ["constructor", STRING],
  ]);
  expect(Object.getPrototypeOf(properties)).toBe(Object.prototype);
  expect(keys).toEqual(["__proto__", "constructor"]);
});

test("the result shares nothing with the rules, with itself or with the next result", () => {
  const frozen = saying(Object.freeze({ enum: Object.freeze([Object.freeze({ a: 1 }), 2]) }));
  const rules = { a: frozen, b: frozen };
  const first = toJsonSchema(rules) as { properties: Record<"a" | "b", { enum: { a: number }[] }> };
  first.properties.a.enum[0]!.a = 5;
  expect(first.properties.b.enum[0]).toEqual({ a: 1 });
  expect(JSON.stringify(toJsonSchema(rules))).not.toContain("5");
});

test.each([
  [{ target: "draft-04" }],
  [{ unrepresentable: true }],
  [{ targit: "draft-07" }],
  [isString],
  [null],
  [{}, {}],
])("bad arguments are a RuleError: %j", (...rest) => {
  expect(() => (toJsonSchema as (...all: unknown[]) => unknown)(required, ...rest)).toThrow(RuleError);
});
