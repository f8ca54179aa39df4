import { runInNewContext } from "node:vm";
import { RuleError, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { equals } from "@inv/equals";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { minLength } from "@inv/min-length";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { transform } from "@inv/transform";
import { trim } from "@inv/trim";
import { expect, test, vi } from "vitest";
import { anyProperty } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

test("accepts what an object literal does", () =>
  checkConformance(anyProperty({ value: isNumber }), {
    accepts: [{}, { a: 1, b: null }, Object.create(null), runInNewContext("({ a: 1 })")],
    rejects: [[], "a", new Map(), new Date()],
    code: "anyProperty",
    message: "Must be an object",
  }));

test("checks keys and values", async () => {
  const rule = anyProperty({ key: minLength(2), value: [required, toNumber] });
  await checkConformance(rule, {
    converts: [
      [
        { aa: 1, bb: "2", cc: 3 },
        { aa: 1, bb: 2, cc: 3 },
      ],
    ],
    rejects: [{ a: 1 }, { aa: null }],
  });
  expect(
    problems({ a: null, bb: 1 }, anyProperty({ key: equals("bb"), value: required })).map((line) => line.split(":")[0]),
  ).toEqual(["a -> (key)", "a -> (value)"]);
});

test("a converted key keeps its place, and symbol keys stay", () => {
  const tag = Symbol("tag");
  const output = validateValue(Object.freeze({ a: 1, " b": 2, c: 3, [tag]: 4 }), anyProperty({ key: trim }));
  expect(Object.keys(output)).toEqual(["a", "b", "c"]);
  expect(output).toEqual({ a: 1, b: 2, c: 3, [tag]: 4 });
});

test("keys that collide once converted fail, whichever comes first", () => {
  const message = "-> (key): Must differ from the other keys once converted";
  expect(problems({ a: 1, " a": 2 }, anyProperty({ key: trim }))).toEqual([` a ${message}`]);
  expect(problems({ " a": 1, a: 2 }, anyProperty({ key: trim }))).toEqual([`a ${message}`]);
  expect(problems({ 1: 1, "1.0": 2 }, anyProperty({ key: toNumber }))).toEqual([`1.0 ${message}`]);
  const swap = transform((key) => (key === "a" ? "b" : "a"));
  expect(validateValue({ a: 1, b: 2 }, anyProperty({ key: swap }))).toEqual({ b: 1, a: 2 });
});

test("a key must still be one once converted", () => {
  expect(problems({ "": 1 }, anyProperty({ key: emptyAsMissing }))).toEqual([
    " -> (key): Must convert to a string, a number or a symbol",
  ]);
});

test("__proto__ stays an own key", () => {
  for (const text of [
    '{ "__proto__": { "n": "1" } }',
    '{ " __proto__": { "n": 1 } }',
    '{ "__proto__": { "n": 1 }, "b": { "n": "2" } }',
  ]) {
    const output = validateValue(JSON.parse(text), anyProperty({ key: trim, value: { n: toNumber } }));
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
    expect(Object.getOwnPropertyDescriptor(output, "__proto__").value).toEqual({ n: 1 });
  }
});

test("the object is the parent, and counts once towards the depth", () => {
  const input = { a: 1 };
  const see = vi.fn();
  validateValue(input, anyProperty({ value: see }), { maxDepth: 1 });
  expect(see.mock.calls[0][1]).toMatchObject({ parent: input, ancestors: [input], path: ["a", { name: "value" }] });
});

test("mistakes are a RuleError", () => {
  for (const rules of [undefined, isString, [isString], { values: isString }])
    expect(() => anyProperty(rules)).toThrow(RuleError);
  expect(() => validateValue({}, anyProperty({ value: undefined }))).toThrow(RuleError);
});
