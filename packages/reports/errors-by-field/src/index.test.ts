import {
  anyProperty,
  arrayOf,
  either,
  isEmail,
  isNumber,
  isString,
  lazy,
  required,
  RuleError,
  tryValidate,
  ValidationError,
} from "@inv/all";
import { expect, test } from "vitest";
import { errorsByField } from "./index.js";

const fieldsOf = (value, rules, options?) => errorsByField(tryValidate(value, rules, options).errors);

test("names have dots and no virtual segments, and an unexpected key has its own", () => {
  const rules = { lines: arrayOf({ sku: isString }), prices: anyProperty({ key: isEmail, value: isNumber }) };
  expect(fieldsOf({ lines: [{ sku: 1, size: 2 }], prices: { a: "1" } }, rules)).toEqual({
    "lines.0.sku": ["Must be a string"],
    "lines.0.size": ["Encountered an unexpected property 'size'"],
    "prices.a": ["Must be an e-mail address", "Must be a number"],
  });
});

test("the root is the empty name, and a pass has no fields", () => {
  expect([fieldsOf(7, {}), fieldsOf({}, {})]).toEqual([{ "": ["Must be an object"] }, {}]);
});

test("no name meets a prototype", () => {
  const fields = fieldsOf(JSON.parse('{ "__proto__": 1, "constructor": 1 }'), {});
  expect([Object.getPrototypeOf(fields), Object.keys(fields)]).toEqual([null, ["__proto__", "constructor"]]);
});

test("a message that introduces others is completed", () => {
  const rules = { to: either([{ id: isString }, { id: either([isNumber, arrayOf([])]) }]) };
  expect(fieldsOf({ to: { id: true } }, rules).to).toEqual([
    "Must satisfy at least one of: id: Must be a string; id: (Must satisfy at least one of: Must be a number; Must be an array)",
  ]);
  const subErrors = [new ValidationError("b")];
  expect(errorsByField([new ValidationError("a", { subErrors }), new ValidationError("a：", { subErrors })])).toEqual({
    "": ["a", "a： b"],
  });
});

test("huge keys and deep unions give a small answer", () => {
  const tree = either([isString, arrayOf([required, lazy(() => tree)]), arrayOf(isString)]);
  const wide = {
    ["k".repeat(1e6)]: Array(1000).fill([
      [1, 1, 1],
      [1, 1, 1],
    ]),
  };
  const fields = fieldsOf(wide, anyProperty({ value: arrayOf(tree) }));
  expect(Object.keys(fields)).toEqual([`${"k".repeat(500)}…`]);
  expect(JSON.stringify(fields).length).toBeLessThan(1e6);
});

test.each([[{ ok: false, errors: [] }], [["text"]], [null]])("%j is a mistake", (errors) => {
  expect(() => errorsByField(errors)).toThrow(RuleError);
});
