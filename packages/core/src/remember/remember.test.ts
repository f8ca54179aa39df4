import { arrayOf } from "@inv/array-of";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { min } from "@inv/min";
import { partial } from "@inv/partial";
import { combinator, defineCombinator, defineValidator, sameValue, validationResult, withFlow } from "@inv/protocol";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { variant } from "@inv/variant";
import { describe, expect, test } from "vitest";
import { createValidator, prepare, prepareVisiting, tryValidate, validateArguments } from "../index.js";

/** Enough calls for rules to be remembered, however many others this process has written inline. */
const OFTEN = 5000;

function repeat(action) {
  for (let call = 0; call < OFTEN; call++) action();
}

/** A rule that counts how often it is prepared. */
function counter() {
  const build = (plan, site) => (rule.meta.builds++, sameValue(plan, site));
  const rule = defineCombinator({ code: "counter", children: [{ rules: [] }], build, meta: { builds: 0 } });
  return rule;
}

function asArgument(value, rules) {
  try {
    return { ok: true, value: validateArguments([value], [["value", required, rules]])[0] };
  } catch (thrown) {
    if (!thrown.errors) throw thrown;
    return { ok: false };
  }
}

describe.each([
  ["as the rules", (value, rules) => tryValidate(value, rules)],
  ["in a list that the call writes", (value, rules) => tryValidate(value, [required, rules])],
  ["in a literal that the call writes", (value, rules) => tryValidate({ body: value }, { body: rules })],
  ["in a wrapper that the call writes", (value, rules) => tryValidate(value, stripExtraProperties(rules))],
  [
    "in a variant that the call writes",
    (value, rules) => tryValidate({ tag: "x", ...value }, variant("tag", { x: rules })),
  ],
  ["in definitions", asArgument],
  ["in definitions with a rule that the call makes", (value, rules) => asArgument(value, [rules, { ...isAny }])],
])("rules that are kept, %s", (_, run) => {
  test("are not prepared again", () => {
    const counted = counter();
    const shape = { a: counted };
    repeat(() => run({ a: 1 }, shape));
    counted.meta.builds = 0;
    repeat(() => run({ a: 1 }, shape));
    expect(counted.meta.builds).toBe(0);
  });

  const KEY = Symbol("key");
  const LATER = Symbol("later");
  const make = () => {
    const parts = { list: [isNumber], item: { n: isNumber }, validator: { ...isNumber } };
    return { ...parts, shape: { a: [parts.list], b: arrayOf(parts.item), c: parts.validator, [KEY]: isNumber } };
  };
  const value = { a: 1, b: [{ n: 1 }], c: 1, [KEY]: 1 };

  test.each([
    ["a key's rules are replaced", ({ shape }) => (shape.a = isString)],
    ["a key is added", ({ shape }) => (shape.d = required)],
    ["a list grows", ({ list }) => list.push(min(2))],
    ["a list's entry is replaced", ({ list }) => (list[0] = isString)],
    ["a literal under a combinator changes", ({ item }) => (item.n = isString)],
    ["a key under a combinator is deleted", ({ item }) => delete item.n],
    ["a symbol key's rules are replaced", ({ shape }) => (shape[KEY] = isString)],
    ["a symbol key is added", ({ shape }) => (shape[LATER] = required)],
    ["a symbol key is added under a combinator", ({ item }) => (item[LATER] = required)],
    ["a validator's test is replaced", ({ validator }) => (validator.test = (_) => false)],
  ])("take effect when %s", (_, change) => {
    const rules = make();
    repeat(() => run(value, rules.shape));
    expect(run(value, rules.shape).ok).toBe(true);
    change(rules);
    expect([run(value, rules.shape).ok, run(value, rules.shape).ok]).toEqual([false, false]);
  });

  test("are refused once they hold a mistake, even where no value goes", () => {
    const { shape, item } = make();
    repeat(() => run({}, shape));
    item.n = undefined;
    expect(() => run({}, shape)).toThrow("b -> * -> n: undefined is not a rule");
  });

  test("take effect where an easy combinator applies them", () => {
    const applied = { n: isNumber };
    const shape = { a: combinator((value, apply) => validationResult({ errors: apply(value, applied).errors })) };
    repeat(() => run({ a: { n: 1 } }, shape));
    applied.n = isString;
    expect(run({ a: { n: 1 } }, shape).ok).toBe(false);
  });

  test("take effect behind a reference, even one that no value reached at first", () => {
    const target = { n: isNumber };
    const shape = { a: { b: lazy(() => target) } };
    repeat(() => run({}, shape));
    repeat(() => run({ a: { b: { n: 1 } } }, shape));
    expect(run({ a: { b: { n: 1 } } }, shape).ok).toBe(true);
    target.n = isString;
    expect(run({ a: { b: { n: 1 } } }, shape).ok).toBe(false);
  });

  test("take effect behind a reference that does not show its rules", () => {
    const target = { n: isNumber };
    const build = withFlow({ kind: "reference" }, (plan, site) => {
      const inner = site.prepare(target);
      plan.resolve = () => inner;
      return (value, scope) => inner.run(value, scope);
    });
    const shape = { a: defineCombinator({ code: "reference", children: [], build }) };
    repeat(() => run({ a: { n: 1 } }, shape));
    target.n = isString;
    expect(run({ a: { n: 1 } }, shape).ok).toBe(false);
  });

  test("take effect at every level of a recursion", () => {
    const node = { n: isNumber, next: lazy(() => node) };
    repeat(() => run({ next: { n: 1 } }, node));
    node.n = isString;
    expect(run({ next: { n: 1 } }, node).ok).toBe(false);
  });
});

const isAny = defineValidator({ code: "isAny", message: "", test: (_) => true });

test("one literal keeps its meaning in each mode", () => {
  const shape = { a: [required, isNumber] };
  const results = () =>
    [shape, partial(shape), stripExtraProperties(shape)].flatMap((rules) =>
      [{}, { a: 1, b: 1 }].map((value) => tryValidate(value, rules).ok),
    );
  repeat(results);
  expect(results()).toEqual([false, false, true, false, false, true]);
});

test("definitions that differ in any part of their form are told apart", () => {
  const KEY = Symbol("key");
  const call = (definitions) => {
    try {
      return validateArguments([{ n: 1 }], definitions).length;
    } catch (thrown) {
      return thrown.errors?.[0].path.map(String).join() ?? thrown.name;
    }
  };
  repeat(() => call([["options", { n: isNumber }]]));
  expect(call([["options", { n: isNumber }]])).toBe(1);
  expect(call([["options", { n: isString }]])).toBe("options,n");
  expect(call([["options", { n: isNumber, m: required }]])).toBe("options,m");
  expect(call([["options", { n: isNumber, [KEY]: required }]])).toBe("options,Symbol(key)");
  expect(call([["options", { n: isNumber }, isString]])).toBe("options");
  expect(call([["options", { no: isNumber }]])).toBe("options");
  expect(call([["options", Object.assign(new Map(), { n: isNumber })]])).toBe("RuleError");
  expect(call([["options", { n: isNumber }], ["more"]])).toBe(2);
});

describe("rules that stand in several places", () => {
  function levels(count, wrap, bottom) {
    let rules = bottom;
    for (let level = 0; level < count; level++) {
      const below = rules;
      rules = Object.fromEntries([..."abcdefgh"].map((key) => [key, wrap(below)]));
    }
    return rules;
  }

  test.each([
    ["bare", (rules) => rules],
    ["in lists", (rules) => [isAny, rules]],
    ["under wrappers", (rules) => stripExtraProperties(rules)],
    ["under alternatives", (rules) => either([isString, rules])],
    ["under a deep mode", (rules) => partial(rules, { deep: true })],
  ])("are prepared once, %s", (_, wrap) => {
    for (const run of [
      (rules) => createValidator(rules),
      (rules) => tryValidate({}, rules),
      (rules) => prepareVisiting(rules, () => {}),
    ]) {
      const counted = counter();
      run(levels(12, wrap, counted));
      expect(counted.meta.builds).toBe(1);
    }
  });

  test("are visited once, and make a tree only where a view does not say that it can share", () => {
    const shared = { n: isNumber };
    const kinds = [];
    prepareVisiting({ a: shared, b: shared }, ({ kind }) => kinds.push(kind));
    expect(kinds).toEqual(["validator", "list", "object", "list", "list", "object", "list"]);
    const [a, b] = prepare({ a: shared, b: shared }).children[0].children;
    expect(a.children[0]).not.toBe(b.children[0]);
  });
});
