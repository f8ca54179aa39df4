import { arrayOf } from "@inv/array-of";
import { RuleError, testValue, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { fallback } from "@inv/fallback";
import { keepValid } from "@inv/keep-valid";
import { defineValidator } from "@inv/protocol";
import { isString } from "@inv/is-string";
import { toJsonSchema } from "@inv/json-schema";
import { lazy } from "@inv/lazy";
import { maxLength } from "@inv/max-length";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { tester } from "@inv/tester";
import { toBoolean } from "@inv/to-boolean";
import { trim } from "@inv/trim";
import { describe, expect, test } from "vitest";
import { toStandardJsonSchema } from "./index.js";

const converterFor = (rules: Rules) => toStandardJsonSchema(rules)["~standard"].jsonSchema;
const target = "draft-2020-12";

test.each(["draft-2020-12", "draft-07"] as const)("where nothing changes, input and output agree in %s", (target) => {
  const tree: Rules = { name: [required, isString], children: arrayOf(lazy(() => tree)) };
  const { input, output } = converterFor(tree);
  expect(input({ target })).toEqual(toJsonSchema([required, tree], { target }));
  expect(output({ target })).toEqual(input({ target }));
});

test("it validates, with its options, and stands as a rule", () => {
  const schema = toStandardJsonSchema(isString, { messages: { isString: "Text" }, unrepresentable: "any" });
  expect(schema["~standard"].validate(1)).toMatchObject({ issues: [{ message: "Text" }] });
  expect(testValue({ a: 1 }, { a: schema })).toBe(false);
});

describe("where nobody has chosen", () => {
  const $schema = "https://json-schema.org/draft/2020-12/schema";

  test("the input is what a client should send, less null at the root", () => {
    expect(converterFor([maxLength(3), trim]).input({ target })).toEqual({ $schema, type: "string", maxLength: 3 });
    expect(converterFor(toBoolean).input({ target })).toEqual({ $schema, type: "boolean" });
  });

  test("a rule that has no schema drops out", () => {
    const rules = [trim, maxLength(3), tester(Boolean)];
    expect(converterFor(rules).input({ target })).toEqual({ $schema, type: "string", maxLength: 3 });
  });

  test("the output of an object is never null, and that of anything else may be", () => {
    expect(converterFor(stripExtraProperties({ a: [isString, defaultTo("")] })).output({ target })).toEqual({
      $schema,
      type: "object",
      properties: { a: { type: "string" } },
      required: ["a"],
      additionalProperties: false,
    });
    expect(converterFor(trim).output({ target })).toEqual({ $schema, type: ["string", "null"] });
  });

  test("a mistake in the rules still throws", () => {
    const circle: Rules = lazy(() => circle);
    expect(() => converterFor(circle).input({ target })).toThrow("leads back to itself");
  });
});

test("exact: true throws on both sides for what cannot be known", () => {
  const { input, output } = toStandardJsonSchema({ a: tester(Boolean) }, { exact: true })["~standard"].jsonSchema;
  for (const side of [input, output]) expect(() => side({ target })).toThrow("At a: JSON Schema cannot express tester");
});

test("strict is for the input alone", () => {
  const { input, output } = toStandardJsonSchema({ a: isString }, { strict: true })["~standard"].jsonSchema;
  expect(input({ target }).required).toEqual(["a"]);
  expect(output({ target }).required).toBeUndefined();
});

test("a request's unrepresentable goes over the schema's", () => {
  const rules = [required, isString, tester(Boolean)];
  const { input } = toStandardJsonSchema(rules, { unrepresentable: "any" })["~standard"].jsonSchema;
  expect(input({ target })).toMatchObject({ type: "string" });
  expect(() => input({ target, libraryOptions: { unrepresentable: "throw" } })).toThrow(RuleError);
});

test("an unknown target and forgotten brackets are mistakes", () => {
  expect(() => converterFor(isString).input({ target: "draft-04" })).toThrow(RuleError);
  expect(() => toStandardJsonSchema(required, isString as never)).toThrow(RuleError);
});

test("what a rule reads is in the input, whatever stands beside it", () => {
  const shape = { a: fallback(isString, "a"), b: keepValid([required, isString]) };
  for (const rules of [shape, { ...shape, c: [trim, maxLength(1)] }]) {
    expect(converterFor(rules).input({ target }).properties).toMatchObject({
      a: { type: ["string", "null"] },
      b: { items: { type: "string" } },
    });
  }
});

test.each([["a"], "disk", true, () => "disk"])("a meta.reads that means something else does no harm: %s", (reads) => {
  const jsonSchema = { type: "string" };
  const rule = defineValidator({ code: "x", message: "No", test: () => true, jsonSchema, meta: { reads } });
  expect(converterFor(rule).input({ target }).type).toBe("string");
});

test("a mistyped option is named, beside those that exist", () => {
  expect(() => toStandardJsonSchema(isString, { stirct: true } as never)).toThrow(/no option 'stirct'.*strict.*data/);
});
