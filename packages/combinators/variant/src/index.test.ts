import { RuleError, testValue, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { either } from "@inv/either";
import { equals } from "@inv/equals";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { expect, test } from "vitest";
import { variant } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

const shape = variant("kind", { circle: { radius: [required, toNumber] }, dot: {} });

test("runs the rules that the tag names", () =>
  checkConformance(shape, {
    accepts: [{ kind: "dot" }, { kind: "circle", radius: 1 }],
    converts: [
      [
        { kind: "circle", radius: "1" },
        { kind: "circle", radius: 1 },
      ],
    ],
    rejects: [{ kind: "circle" }, { kind: "dot", radius: 1 }, [], "dot"],
  }));

test("the tag is required, and must be one of its own", async () => {
  await checkConformance(shape, {
    rejects: [{}, ...[null, "square", "constructor", "__proto__", ["dot"], Symbol("dot")].map((kind) => ({ kind }))],
    code: "variant",
    message: "Must be one of: 'circle', 'dot'",
  });
  expect(tryValidate({ a: {} }, { a: shape }).errors).toMatchObject([
    { path: ["a", "kind"], params: { key: "kind", values: ["circle", "dot"] } },
  ]);
});

test("a missing value is skipped, and any other that is no object fails a type check", () => {
  expect(problems(null, variant("kind", { a: [required, {}] }))).toEqual([]);
  expect(problems(1, shape)).toEqual(["(root): Must be an object"]);
  expect(problems("x", either([shape, [isString, equals("y", "Must be y")]]))).toEqual(["(root): Must be y"]);
});

test("a branch may declare the tag, which counts as declared at that level only", () => {
  expect(validateValue({ kind: "a" }, variant("kind", { a: { kind: isString } }))).toEqual({ kind: "a" });
  expect(testValue({ kind: "a", inner: { kind: "a" } }, variant("kind", { a: { inner: {} } }))).toBe(false);
  expect(testValue({ kind: "a", mode: "b" }, variant("kind", { a: variant("mode", { b: lazy(() => ({})) }) }))).toBe(
    true,
  );
});

test("a dropped branch is no tag", () => {
  expect(problems({ kind: "b" }, variant("kind", { a: {}, b: false }))).toEqual(["kind: Must be one of: 'a'"]);
});

test("mistakes are a RuleError", () => {
  for (const branches of [undefined, [{}], isString, {}]) expect(() => variant("kind", branches)).toThrow(RuleError);
  expect(() => variant({ a: {} })).toThrow(RuleError);
  expect(() => validateValue({}, variant("kind", { a: undefined }))).toThrow(RuleError);
});

test("pairs take numbers, booleans and strings as tags, and convert none", async () => {
  const rules = variant("v", [[1, { a: isNumber }], [true, {}], ["1", { b: isNumber }], [0, null], false, [false, {}]]);
  await checkConformance(rules, {
    accepts: [{ v: 1, a: 1 }, { v: true }, { v: "1", b: 1 }, { v: false }],
    rejects: [{ v: 1, b: 1 }, { v: "1", a: 1 }, { v: "true" }, { v: 0 }, { v: null }, {}],
  });
  expect(tryValidate({ v: 2 }, rules).errors).toMatchObject([
    {
      path: ["v"],
      message: "Must be one of: 1, true, '1', false",
      params: { key: "v", values: [1, true, "1", false] },
    },
  ]);
});

test("mistaken pairs are a RuleError", () => {
  for (const pairs of [
    [],
    [1, {}],
    [[1]],
    [[1, {}, {}]],
    [[NaN, {}]],
    [[null, {}]],
    [[1n, {}]],
    [
      [1, {}],
      [1, {}],
    ],
    [, [1, {}]],
  ]) {
    expect(() => variant("v", pairs)).toThrow(RuleError);
  }
});

test.each([3, 40])("each of %i tags finds its own branch", (count) => {
  const tags = Array.from({ length: count }, (_, index) => index);
  const rules = variant(
    "v",
    tags.map((tag) => [tag, { [`k${tag}`]: required }]),
  );
  for (const tag of tags) expect(tryValidate({ v: tag }, rules).errors).toMatchObject([{ path: [`k${tag}`] }]);
  for (const v of [count, "0", NaN]) expect(tryValidate({ v }, rules).errors).toMatchObject([{ code: "variant" }]);
});
