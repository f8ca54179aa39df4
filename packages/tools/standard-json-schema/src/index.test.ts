import { arrayOf } from "@inv/array-of";
import { RuleError, testValue, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isString } from "@inv/is-string";
import { toJsonSchema } from "@inv/json-schema";
import { lazy } from "@inv/lazy";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { tester } from "@inv/tester";
import { trim } from "@inv/trim";
import { expect, test } from "vitest";
import { toStandardJsonSchema } from "./index.js";

const converterFor = (rules: Rules) => toStandardJsonSchema(rules)["~standard"].jsonSchema;
const target = "draft-2020-12";

test.each(["draft-2020-12", "draft-07"] as const)("where nothing changes, input and output agree in %s", (target) => {
  const tree: Rules = { name: [required, isString], children: arrayOf(lazy(() => tree)) };
  const { input, output } = converterFor(tree);
  expect(input({ target })).toEqual(toJsonSchema(tree, { target }));
  expect(output({ target })).toEqual(input({ target }));
});

test("it validates, with its options, and stands as a rule", () => {
  const schema = toStandardJsonSchema(isString, { messages: { isString: "Text" }, unrepresentable: "any" });
  expect(schema["~standard"].validate(1)).toMatchObject({ issues: [{ message: "Text" }] });
  expect(testValue({ a: 1 }, { a: schema })).toBe(false);
});

test.each<[string, Rules]>([
  ["At a -> *: JSON Schema cannot express the output of trim", { a: arrayOf(trim) }],
  ["At a: JSON Schema cannot express the output of defaultTo", lazy(() => ({ a: [isString, defaultTo("")] }))],
  ["At (root): JSON Schema cannot express the output of stripExtraProperties", stripExtraProperties({ a: isString })],
])("%s", (message, rules) => {
  const { input, output } = converterFor(rules);
  expect(input({ target })).toEqual(toJsonSchema(rules));
  expect(() => output({ target })).toThrow(message);
  expect(output({ target, libraryOptions: { unrepresentable: "any" } })).toEqual(toJsonSchema([]));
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
