import { across } from "@inv/across";
import { allowExtraProperties } from "@inv/allow-extra-properties";
import { compile } from "@inv/compile";
import { createValidator, RuleError, testValue, tryValidate, validateValue } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { not } from "@inv/not";
import { partial } from "@inv/partial";
import { combinator, defineCombinator, defineValidator, validationResult } from "@inv/protocol";
import { required } from "@inv/required";
import { toStandardSchema } from "@inv/standard-schema";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { tester } from "@inv/tester";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { withMessage } from "@inv/with-message";
import { expect, test } from "vitest";
import { extend } from "./index.js";

const name = [required, isString];
const level = [required, isNumber];
const paths = (value, rules) => (tryValidate(value, rules).errors ?? []).map(({ path }) => path.join("."));

test("checks the keys of both, under the wrappers of the first", () =>
  checkConformance(extend(createValidator(stripExtraProperties({ name })), { level }), {
    accepts: [{ name: "Ada", level: 1 }],
    converts: [
      [
        { name: "Ada", level: 1, more: 2 },
        { name: "Ada", level: 1 },
      ],
    ],
    rejects: [{ name: "Ada" }, { level: 1 }, { name: "Ada", level: "1" }],
  }));

test("the keys of more win, and neither shape is changed", () => {
  const first = Object.freeze({ name, level: isString });
  const symbol = Symbol();
  const more = Object.freeze({ level, [symbol]: isString, ["__proto__"]: isNumber });
  expect(Reflect.ownKeys(extend(first, more))).toEqual(["name", "level", "__proto__", symbol]);
  expect(paths({ name: "Ada", level: 1 }, extend(first, more))).toEqual([]);
  expect(paths({ name: "Ada", level: "1" }, extend(first, more))).toEqual(["level"]);
});

const staged = (rules) =>
  defineCombinator({
    code: "staged",
    children: [{ rules }],
    build:
      ({ children }) =>
      (value, scope) =>
        children[0].run(value, scope),
  });
const easy = (rules) => combinator((value, apply) => validationResult(apply(value, rules)), { wraps: rules });

test.each([
  ["a list", (shape) => [required, [shape], null]],
  ["allowExtraProperties", allowExtraProperties],
  ["a rest", (shape) => allowExtraProperties(shape, { rest: isString })],
  ["partial", partial],
  ["across", (shape) => across(shape, ["name"], { name: isString })],
  ["withMessage", (shape) => withMessage("Must be a user", shape)],
  ["createValidator", createValidator],
  ["compile", compile],
  ["toStandardSchema", toStandardSchema],
  ["a staged combinator", staged],
  ["an easy combinator", easy],
])("reaches the literal under %s", (_, wrap) => {
  const base = wrap({ name });
  const extended = extend(base, { level: toNumber });
  expect(validateValue({ name: "Ada", level: "2" }, extended)).toEqual({ name: "Ada", level: 2 });
  expect(testValue({ name: "Ada", level: "x" }, extended)).toBe(false);
  expect(testValue({ name: 1, level: 2 }, extended)).toBe(false);
  expect(["validate", "try", "test", "rules", "~standard"].filter((key) => key in extended)).toEqual([]);
  expect(tryValidate({ name: "Ada", level: "2" }, base).value?.level).not.toBe(2);
});

test("the checks of the first shape stay", () => {
  const extended = extend([required, { name }, tester((user) => user.name !== "root"), not({ name: isNumber })], {
    level,
  });
  expect([undefined, { name: "root", level: 1 }].map((value) => testValue(value, extended))).toEqual([false, false]);
  expect(testValue({ name: "Ada", level: 1 }, extended)).toBe(true);
});

test("more may be wrapped, but the first shape decides about undeclared keys", () => {
  const extended = extend([required, { name }], createValidator([required, stripExtraProperties({ level })]));
  expect(paths({ name: "Ada", level: 1 }, extended)).toEqual([]);
  expect(tryValidate({ name: "Ada", level: 1, more: 1 }, extended).errors[0].code).toBe("unexpectedProperty");
});

test("the keys of a partial more stay optional, and its deep modes hold below them", async () => {
  await checkConformance(extend({ name }, partial({ level, role: defaultTo("user") })), {
    accepts: [{ name: "Ada" }, { name: "Ada", level: 1 }],
    rejects: [{ level: 1 }, { name: "Ada", level: null }],
  });
  const more = partial(stripExtraProperties({ home: [required, { city: name }] }, { deep: true }), { deep: true });
  const extended = extend({ work: { city: name } }, more);
  expect(validateValue({ home: { zip: 1 } }, extended)).toEqual({ home: {} });
  expect(paths({ work: { zip: 1 } }, extended)).toEqual(["work", "work.city"]);
});

test.each([
  ["tester", [{ level }, tester(() => false)]],
  ["function rule", [{ level }, () => {}]],
  ["required", [required, { level }]],
  ["across", across({ level }, ["level"], [])],
  ["allowExtraProperties", allowExtraProperties({ level }, { rest: isString })],
  ["staged", staged({ level })],
])("refuses a more whose %s would be lost", (lost, more) => {
  expect(() => extend({ name }, more)).toThrow(
    new RuleError(
      `extend(shape, more) takes only the keys of more, and would lose its ${lost}; put that around the result, or swap the two shapes`,
    ),
  );
});

test("drops an id, and keeps the other annotations", () => {
  const meta = { annotation: true, id: "User", title: "A user" };
  const named = defineValidator({ code: "metadata", message: "", seesMissing: "only", test: () => true, meta });
  const [annotation] = extend([named, { name }], [{ ...named }, { level }]);
  expect(annotation.meta).toEqual({ annotation: true, title: "A user" });
  expect(named.meta.id).toBe("User");
});

test("anything but a shape is a RuleError", () => {
  const circular = [];
  circular.push(circular);
  const spread = { ...partial({ name }), level };
  for (const rules of [
    undefined,
    isString,
    [],
    either([{}, {}]),
    lazy(() => ({})),
    not({}),
    [{}, {}],
    circular,
    spread,
  ]) {
    expect(() => extend(rules, {})).toThrow(RuleError);
    expect(() => extend({}, rules)).toThrow(RuleError);
  }
  expect(() => extend({}, {}, {})).toThrow(RuleError);
});
