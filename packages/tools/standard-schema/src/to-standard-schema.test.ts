import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { compile } from "@inv/compile";
import { createValidator, RuleError, tryValidate, type Rules } from "@inv/core";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { trim } from "@inv/trim";
import { expect, test, vi } from "vitest";
import { toStandardSchema, type SchemaIssue } from "./index.js";

const issuesOf = (rules: Rules, value: unknown) =>
  (toStandardSchema(rules)["~standard"].validate(value) as { issues: SchemaIssue[] }).issues;

test("a pass is the output, at once, with no issues key", () => {
  const { version, vendor, validate } = toStandardSchema({ name: trim })["~standard"];
  expect([version, vendor]).toEqual([1, "inv"]);
  expect(validate({ name: " Ada " })).toStrictEqual({ value: { name: "Ada" } });
});

test("issues are plain JSON, without the value", () => {
  const issues = issuesOf({ pins: arrayOf(min(10n)) }, { pins: [10n, "secret"] });
  expect(issues).toMatchObject([{ path: ["pins", 1], code: "min" }]);
  expect(JSON.parse(JSON.stringify(issues))).toStrictEqual(issues);
  expect(JSON.stringify(issues)).not.toContain("secret");
});

test("paths hold only strings and numbers, and lead into the input", () => {
  const key = Symbol("id");
  expect(issuesOf({ [key]: required }, {})[0]!.path).toEqual(["Symbol(id)"]);
  expect(issuesOf(anyProperty({ value: { n: isNumber } }), { a: { n: "" } })[0]!.path).toEqual(["a", "n"]);
});

test("a message that introduces sub-errors lists them", () => {
  expect(issuesOf({ id: either([isString, isNumber]) }, { id: true })).toMatchObject([
    { path: ["id"], message: "Must satisfy at least one of: Must be a string; Must be a number" },
  ]);
  const lists = either([arrayOf(either([isString, isNumber])), arrayOf(isString)]);
  expect(issuesOf(lists, [true])[0]!.message).toBe(
    "Must satisfy at least one of: (At 0: Must satisfy at least one of: Must be a string; Must be a number); At 0: Must be a string",
  );
  expect(issuesOf(lists, Array(10).fill(true))[0]!.message).toMatch(/\); and 15 more$/);
});

test("it is async only for a value on which a rule returns a promise, and calls each function once", async () => {
  const before = vi.fn();
  const isFree = vi.fn(async () => false);
  const { validate } = toStandardSchema([before, { name: [isString, tester(isFree, "Taken")] }])["~standard"];
  await expect(validate({ name: "ada" })).resolves.toMatchObject({ issues: [{ message: "Taken", path: ["name"] }] });
  expect([before.mock.calls.length, isFree.mock.calls.length]).toEqual([1, 1]);
  expect(validate({ name: 7 })).toMatchObject({ issues: [{ code: "isString" }] });
});

test("library options that are not for a run are ignored", () => {
  const { validate } = toStandardSchema(required)["~standard"];
  const libraryOptions = { unrepresentable: "any", messages: { required: "Needed" } };
  expect(validate(undefined, { libraryOptions })).toMatchObject({ issues: [{ message: "Needed" }] });
});

test("a compiled validator is run as it is", () => {
  const compiled = compile({ name: [required, isString] });
  const validator = { ...compiled, try: vi.fn(compiled.try) };
  expect(issuesOf(validator, {})).toMatchObject([{ code: "required", path: ["name"] }]);
  expect(validator.try).toHaveBeenCalledOnce();
});

test("libraryOptions go over the schema's options, and those over the validator's", () => {
  const validator = createValidator((_value, { data }) => data, { data: "validator" });
  const { validate } = toStandardSchema(validator, { data: "schema", concurrency: 2 })["~standard"];
  expect(toStandardSchema(validator)["~standard"].validate(1)).toEqual({ value: "validator" });
  expect(validate(1, {})).toEqual({ value: "schema" });
  expect(validate(1, { libraryOptions: { data: "call" } })).toEqual({ value: "call" });
});

test("it stands as a rule, and has no method that tRPC would prefer", () => {
  const schema = toStandardSchema([required, isString]);
  expect(tryValidate({}, { name: schema }).errors).toMatchObject([{ code: "required", path: ["name"] }]);
  expect(["parse", "parseAsync", "assert", "create", "validateSync"].filter((name) => name in schema)).toEqual([]);
});

test.each([[[undefined]], [[required, isString]], [[required, {}, isString]], [[required, { concurrency: 0 }]]])(
  "a mistake is found when the schema is made (%#)",
  (args) => {
    expect(() => (toStandardSchema as (...all: unknown[]) => unknown)(...args)).toThrow(RuleError);
  },
);
