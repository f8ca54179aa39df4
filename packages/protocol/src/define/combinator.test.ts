import { allowExtraProperties } from "@inv/allow-extra-properties";
import { createValidator, tryValidate } from "@inv/core";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { trim } from "@inv/trim";
import { expect, test, vi } from "vitest";
import { annotateErrors, combinator, defineCombinator, RuleError, sameValue, ValidationError } from "../index.js";
import { validationResult, virtualProperty } from "../index.js";

const paths = (result) => result.errors.map((error) => error.toJSON().path.join("."));

const boxOf = (rules) =>
  combinator((box, apply) => {
    const { errors, newValue } = apply(box.content, rules);
    const pathSegments = [virtualProperty("content")];
    return validationResult({ errors: annotateErrors({ pathSegments, errors }), newValue: { content: newValue } });
  });

test("apply gives the output whether it changed or not", () => {
  expect(tryValidate({ content: " a " }, boxOf(trim)).value).toEqual({ content: "a" });
  expect(tryValidate({ content: "a" }, boxOf(null)).value).toEqual({ content: "a" });
});

test("annotated errors get their whole path and keep their value, sub-errors too", () => {
  const result = tryValidate({ a: { content: { b: true } } }, { a: boxOf({ b: either([isString, isNumber]) }) });
  expect(paths(result)).toEqual(["a.(content).b"]);
  expect(paths({ errors: result.errors[0].subErrors })).toEqual(["a.(content).b", "a.(content).b"]);
  expect(result.errors[0].value).toBe(true);
});

test("a key puts a part's context and errors in place", () => {
  const look = vi.fn(() => new ValidationError("Must not"));
  const first = combinator((list, apply) => validationResult({ errors: apply(list[0], look, 0).errors }));
  const input = { a: [5] };
  expect(paths(tryValidate(input, { a: first }))).toEqual(["a.0"]);
  expect(look).toHaveBeenCalledWith(5, {
    parent: input.a,
    ancestors: [input.a, input],
    path: ["a", 0],
    data: undefined,
  });
});

test("rules that are applied again are prepared once", () => {
  const build = vi.fn(sameValue);
  const validator = createValidator(boxOf(defineCombinator({ code: "spy", children: [{ rules: [] }], build })));
  expect([validator.test({ content: 1 }), validator.test({ content: 2 })]).toEqual([true, true]);
  expect(build).toHaveBeenCalledOnce();
});

test("it skips missing values, unless it says otherwise or wraps rules that see them", () => {
  const around = (rules, options) => combinator((value, apply) => validationResult(apply(value, rules)), options);
  expect(tryValidate(null, around(required)).ok).toBe(true);
  expect(tryValidate(null, around(required, { seesMissing: true })).ok).toBe(false);
  expect(tryValidate(null, around(required, { wraps: required })).ok).toBe(false);
  expect(tryValidate({ a: 1 }, allowExtraProperties(around({}))).ok).toBe(true);
  expect(tryValidate({ content: { a: 1 } }, allowExtraProperties(boxOf({}))).ok).toBe(false);
});

test("it may throw a ValidationError, while other exceptions go through", () => {
  const throwing = (thrown) =>
    combinator(() => {
      throw thrown;
    });
  expect(tryValidate(1, throwing(new ValidationError("Must not"))).errors[0].message).toBe("Must not");
  expect(() => tryValidate(1, throwing(new RangeError("mine")))).toThrow("mine");
  expect(() => tryValidate({ content: 1 }, boxOf(undefined))).toThrow(RuleError);
});

test("recursion through apply ends in tooDeep, whatever the limit and whatever the callback catches", () => {
  const cycle = {};
  cycle.content = { content: cycle };
  const endless = combinator((box, apply) => validationResult(apply(box.content, endless)));
  const swallowing = combinator((box, apply) => {
    try {
      apply(box.content, swallowing);
    } catch {
      return undefined;
    }
  });
  expect(tryValidate(cycle, endless).errors).toMatchObject([{ code: "tooDeep", params: { limit: 500 } }]);
  expect(tryValidate(cycle, endless, { maxDepth: Infinity }).errors).toMatchObject([{ code: "tooDeep" }]);
  expect(tryValidate(cycle, swallowing).errors).toMatchObject([{ code: "tooDeep" }]);
});

test("the factories refuse what they cannot use", () => {
  const calls = [
    () => combinator([]),
    () => virtualProperty(1),
    () => validationResult(null),
    () => validationResult({ error: [] }),
    () => validationResult({ errors: ["text"] }),
    () => annotateErrors({ errors: [] }),
    () => annotateErrors(),
  ];
  for (const call of calls) expect(call).toThrow(RuleError);
});
