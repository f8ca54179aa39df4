// Every expected result here is what @validatem/core gives.
import { Duplex, PassThrough, Readable, Writable } from "node:stream";
import { tryValidateAsync } from "@inv/async";
import { compile } from "@inv/compile";
import { tryValidate } from "@inv/core";
import { fromValidatem } from "@inv/from-validatem";
import { expect, test } from "vitest";
import { published } from "./published.js";

const { validateValue } = published("core");
const [required, isString, isNumber, isBoolean] = ["required", "is-string", "is-number", "is-boolean"].map(published);
const [arrayOf, either, defaultTo, wrapError] = ["array-of", "either", "default-to", "wrap-error"].map(published);
const [ForeignError, combinator, validationResult] = ["error", "combinator", "validation-result"].map(published);
const allowExtra = published("allow-extra-properties");

const double = (n) => n * 2;
const node = { name: isString };
node.next = node;

const RULES = {
  required: [required],
  "is-string": [isString],
  "is-number": [isNumber],
  "is-boolean": [isBoolean],
  "is-array": [published("is-array")],
  "is-function": [published("is-function")],
  "is-plain-object": [published("is-plain-object")],
  "is-non-empty-string": [published("is-non-empty-string")],
  "is-node-stream": Object.values(published("is-node-stream")),
  "default-to": [
    [defaultTo(5), isNumber, double],
    [isString, defaultTo(() => "made")],
    [defaultTo(5), required],
    { a: [isBoolean, defaultTo(false)], b: [defaultTo({}), { c: defaultTo.literal(double) }] },
  ],
  "array-of": [arrayOf([required, isNumber, double]), arrayOf({ a: [required, isString] }), arrayOf(arrayOf(isString))],
  either: [
    either([isString, [isNumber, double]]),
    either([
      [required, isString],
      either([
        [required, isBoolean],
        [required, arrayOf(isNumber)],
      ]),
    ]),
    { a: either([{ c: isString }, { c: isBoolean, d: required }, isNumber]) },
    either([{ a: isString }, { a: isBoolean, b: required }]),
  ],
  "any-property": [published("any-property")({ key: (key) => String(key).toUpperCase(), value: [required, isNumber] })],
  "has-shape": [
    [published("is-plain-object"), published("has-shape")({ a: [required, isNumber, double], b: isString })],
    { a: [required, isNumber], b: [], c: null },
    node,
  ],
  "allow-extra-properties": [allowExtra({ a: isNumber }), allowExtra({ a: { c: isNumber } })],
  "with-context": [published("with-context")([isNumber, (n, { step }) => n + step], { step: 3 })],
  "wrap-error": [
    wrapError("Must be text", "text", [required, isString]),
    { a: wrapError("Must be a point", "point", { c: isString }, { preserveOriginalErrors: true }) },
  ],
  error: [(value) => (value === 7 ? undefined : new ForeignError("Must be 7", { code: "seven" }))],
  "validation-result": [
    (value) => validationResult(value === 7 ? { newValue: false } : { errors: [new ForeignError("No")] }),
  ],
  combinator: [combinator((value, apply) => apply(apply(value, [isNumber, double]).newValue, [isNumber, double]))],
  "virtual-property": [
    (value) => (value === 7 ? null : new ForeignError("No", { path: [published("virtual-property")("size")] })),
  ],
};

const VALUES = [
  ...[undefined, null, "", "text", new String("boxed"), 0, 7, NaN, Infinity, true, false, 1n, double, new Date(0)],
  ...[[], [1, 2], [1, null, "x"], [["a"], ["b", 2]], [{ a: "x" }, { a: 1 }, {}, null]],
  ...[{}, { a: 1 }, { a: "x" }, { a: true }, { a: 1, b: "x" }, { a: null, b: 2 }, { a: 1, b: undefined }],
  ...[{ a: 1, c: 2, z: 3 }, { a: { c: 1 } }, { a: { c: "x" } }, { a: { c: 1, z: 2 } }, { b: {} }],
  ...[{ name: "a", next: { name: "b" } }, { next: { next: { name: 3 } } }, Object.create(null), new (class Point {})()],
  ...[new Readable(), new Writable(), new Duplex(), new PassThrough()],
];

const nameOf = (segment) => (typeof segment === "object" ? { virtual: segment.name } : segment);

/** In validatem a sub-error's path starts at its parent's, and in inv at the root. */
const outline = (errors, base) =>
  errors.map(({ message, code = "fromValidatem", path, subErrors = [] }) => {
    const whole = [...(base ?? []), ...path.map(nameOf)];
    return { message, code, path: whole, subErrors: outline(subErrors, base && whole) };
  });

function theirs(value, rules) {
  try {
    return { value: validateValue(value, rules) };
  } catch (error) {
    if (!error.errors) throw error;
    return { errors: outline(error.errors, []) };
  }
}

const ours = (result) => (result.ok ? { value: result.value } : { errors: outline(result.errors) });

test.each(Object.entries(RULES))("@validatem/%s gives the same verdicts, errors and values", async (_, samples) => {
  const verdicts = new Set();
  for (const rules of samples) {
    const rule = fromValidatem(rules);
    const compiled = compile(rule);
    for (const value of VALUES) {
      const expected = theirs(value, rules);
      verdicts.add("value" in expected);
      expect(ours(tryValidate(value, rule))).toStrictEqual(expected);
      expect(ours(compiled.try(value))).toStrictEqual(expected);
      expect(ours(await tryValidateAsync(value, rule))).toStrictEqual(expected);
    }
  }
  expect(verdicts).toEqual(new Set([true, false]));
});

test("below inv's own rules, the paths start at the root", () => {
  const value = { rows: [{ a: 1 }, { a: [true] }] };
  const rows = arrayOf({ a: either([isNumber, isString]) });
  expect(ours(tryValidate(value, { rows: fromValidatem(rows) }))).toStrictEqual(theirs(value, { rows }));
});
