import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../examples.js";
import { run } from "./run.js";

const answer = (rules, value = "", locale = "en") => run({ rules, value, locale });
const viewsOf = async (rules, value) => (await answer(`export default ${rules}`, value)).views;
const places = (findings) => findings.map(({ path, code }) => `${path}: ${code}`);

const EXPECTED = {
  application: { errors: ["email: isEmail", "seats: required"], warnings: ["password: minLength"] },
  library: { errors: ["(root): unexpectedProperty", "store: hasMethod"], warnings: [] },
  validator: { errors: ["text: isColour"], warnings: [] },
  warnings: { errors: [], warnings: ["currency: oneOf", "vat: deprecated", "rows -> 1 -> price: toNumber"] },
  async: { errors: ["user: tester"], warnings: [] },
};

test.each(EXAMPLES)("the example $title shows what it is meant to", async ({ id, rules, value }) => {
  const { views, problem } = await answer(rules, value);
  expect(problem).toBeUndefined();
  expect({ errors: places(views.result.errors), warnings: places(views.result.warnings) }).toEqual(EXPECTED[id]);
  expect(views.form.parts.length).toBeGreaterThan(1);
  expect("reason" in views.report).toBe(id === "async");
  expect(JSON.parse(views.schemas.input.json).properties).toBeDefined();
});

describe("the code", () => {
  test("may import, wait, log, and take one of inv's names for itself", async () => {
    const { logs, views } = await answer(
      `import { min as atLeast } from "@inv/min"; import * as core from "@inv/core";
       export const check = await Promise.resolve(2);
       export default atLeast(check)
       console.log("two:", core.tryValidate(2, atLeast(check)))`,
      "1",
    );
    expect(logs).toEqual(["two: { ok: true, value: 2 }"]);
    expect(views.result.errors[0].message).toBe("Must be at least 2");
  });

  test("logs once for each call, however many views run it", async () => {
    expect((await answer("export default (value) => { console.log(value); }", "[1n]")).logs).toEqual(["[1n]"]);
  });

  test("with no rules, only logs", async () => {
    expect(await answer("console.log(1)")).toEqual({ logs: ["1"] });
  });

  test.each([
    ["\nexport default {,}", "", { title: "Syntax error", place: { source: "rules", line: 2, column: 16 } }],
    ["export default {}", "{\n a: }", { title: "Syntax error", place: { source: "value", line: 2, column: 4 } }],
    ["export default {}", "1\n2", { message: "The value must be one expression", place: { line: 2 } }],
    ['import {\n min\n} from "@inv/all";\nnope', "", { title: "ReferenceError", place: { source: "rules", line: 4 } }],
    ["export default {}", "\nnope", { title: "ReferenceError", place: { source: "value", line: 2 } }],
    ['import { nope } from "@inv/all"', "", { message: '"@inv/all" has no export named "nope"' }],
    ['import { z } from "zod"', "", { message: expect.stringContaining('Cannot import "zod"') }],
    ["export default { a: minLength }", "{}", { title: "Mistake in the rules" }],
    ["throw 7", "", { title: "The rules threw", message: "7" }],
  ])("%j on %j is a problem", async (rules, value, problem) => {
    expect((await answer(rules, value)).problem).toMatchObject(problem);
  });
});

test("each view gets a value of its own", async () => {
  const { result, report } = await viewsOf("iterableOf(isNumber)", '[1, "2"].values()');
  expect([places(result.errors), report.status]).toEqual([["1: isNumber"], "violated"]);
});

test("a cyclic output is shown", async () => {
  const { result } = await viewsOf("[]", "(() => { const a = {}; return (a.self = a); })()");
  expect(result.output).toBe("{ self: [Circular] }");
});

test("the schema is exact where it can be, and says so where it is not", async () => {
  const exact = (await viewsOf('oneOf(["a,\\n[", "]"])')).schemas.input;
  expect([exact.call, JSON.parse(exact.json).enum]).toEqual(["toJsonSchema(rules)", ["a,\n[", "]", null]]);
  const loose = (await viewsOf("[trim, minLength(2)]")).schemas.input;
  expect([loose.call, JSON.parse(loose.json).minLength]).toEqual(["toJsonSchema(rules, { exact: false })", 2]);
});

describe("the form", () => {
  test("picks each input by the rules, or else by the value", async () => {
    const rules =
      "{ a: isString, b: toNumber, c: isBoolean, d: oneOf([1, 2]), e: either([oneOf([1]), isString]), f: [], g: [] }";
    const { form } = await viewsOf(rules, "{ a: 7, f: 1, g: () => {} }");
    expect(form.parts.map(({ control }) => control)).toEqual([
      "text",
      "number",
      "checkbox",
      "select",
      "text",
      "number",
      "code",
    ]);
  });

  test("offers the tags of a variant, and the fields of the one chosen", async () => {
    const { form } = await viewsOf('variant("kind", { a: { x: isNumber }, b: { y: isBoolean } })', '{ kind: "b" }');
    expect(form.parts).toMatchObject([{ choices: ["a", "b"] }, { path: ["y"], control: "checkbox" }]);
  });

  test.each([
    ["mapOf({ value: isNumber })", 'new Map([["a", 1]])', "1"],
    ["fromForm({ a: toNumber })", 'new URLSearchParams("a=1")', '"1"'],
    ["[parseJson, { a: isNumber }]", `'{ "a": 1 }'`, undefined],
  ])("only shows the parts that it cannot set: %s", async (rules, value, shown) => {
    expect((await viewsOf(rules, value)).form.parts).toMatchObject([{ control: "code", value: shown }]);
  });

  test("says what a union wants", async () => {
    const { form } = await viewsOf("either([isString, isBoolean])", "1");
    expect(form.errors).toEqual(["Must satisfy at least one of: Must be a string; Must be a boolean"]);
  });

  test("tells items from keys that are named like them, and a group from a field", async () => {
    const rules = "{ item0: isString, list: arrayOf({ isRequired: required }) }";
    const [key, list] = (await viewsOf(rules, "{ list: [{}] }")).form.parts;
    expect([key.path, list.newItem]).toEqual([["item0"], "{}"]);
    expect(list.parts[0].parts).toMatchObject([
      { path: ["list", 0, "isRequired"], errors: ["Required value is missing"] },
    ]);
  });

  test("has its fields while rules wait", async () => {
    const rules = '{ list: arrayOf([required, tester(async (n) => n > 0, "Must be positive")]), name: trim }';
    const [list, name] = (await viewsOf(rules, '{ list: [1, 0], name: " a" }')).form.parts;
    expect(list.parts).toMatchObject([
      { value: 1, errors: [], isRequired: true, becomes: undefined },
      { value: 0, errors: ["Must be positive"] },
    ]);
    expect(name.becomes).toBe('"a"');
  });

  test("counts the fields of a long list that it does not draw", async () => {
    const { form } = await viewsOf("arrayOf(isNumber)", "Array(1000).fill(1)");
    expect(form.parts.length).toBeLessThan(1000);
    expect(form.parts.length + form.omitted).toBe(1000);
  });
});
