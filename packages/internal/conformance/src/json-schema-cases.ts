// Random rules, each with values that are likely to pass it, so that both verdicts are common.
import { across, allOf, allowExtraProperties, anyProperty, arrayOf, atLeastOneKey, brand } from "@inv/all";
import { createValidator, defaultTo, defined, deprecated, description, either, emptyAsMissing } from "@inv/all";
import { equals, exactlyOneKey, fallback, forbidden, hasProperties, ignoreResult, invariant } from "@inv/all";
import { isBoolean, isEmail, isInteger, isIp, isIsoDate, isIsoDateTime, isNumber, isPlainObject } from "@inv/all";
import { isString, isUrl, isUuid, iterableOf, keepValid, lazy, lessThan, matchesFormat, max } from "@inv/all";
import { maxLength, metadata, min, minLength, moreThan, multipleOf, not, notEmpty, notNull, oneOf } from "@inv/all";
import { parseJson, partial, required, stripExtraProperties, tester, toArray, toBoolean, toDate } from "@inv/all";
import { toLowerCase, toNumber, transform, trim, tupleOf, uniqueItems, urlWith, variant, warn, when } from "@inv/all";
import { withMessage } from "@inv/all";
import type { Rules } from "@inv/protocol";
import fc from "fast-check";

export interface Case {
  /** The rules as they would be written, for the report of a failure. */
  readonly text: string;
  readonly rules: Rules;
  readonly likely: fc.Arbitrary<unknown>;
}

const leaf = (text: string, rules: Rules, ...likely: unknown[]): Case => ({
  text,
  rules,
  likely: fc.constantFrom(...likely),
});

const UUID = "123e4567-e89b-12d3-a456-426614174000";

/** Every rule that stands alone and can be expressed. Some of its values are near misses. */
export const EXPRESSIBLE: Case[] = [
  leaf("required", required, 1, "a", null),
  leaf("notNull", notNull, 1, "a", null),
  leaf("defined", defined, 1, null),
  leaf("forbidden", forbidden, null),
  leaf("isString", isString, "", "a", " ab "),
  leaf("isNumber", isNumber, 0, 1.5, 4),
  leaf("isInteger", isInteger, 0, 2, -3, 2.5),
  leaf("isBoolean", isBoolean, true, false),
  leaf("isPlainObject", isPlainObject, {}, { a: 1 }),
  leaf("oneOf(['a', 'b'])", oneOf(["a", "b"]), "a", "b"),
  leaf("oneOf([1, 'a', true, 1.5])", oneOf([1, "a", true, 1.5]), 1, "a", true, 1.5),
  leaf("oneOf([2, null])", oneOf([2, null]), 2, null),
  leaf("equals('a')", equals("a"), "a"),
  leaf("equals(2)", equals(2), 2),
  leaf("min(2)", min(2), 2, 3, 1.5),
  leaf("max(2)", max(2), 2, 1, 2.5),
  leaf("moreThan(2)", moreThan(2), 2, 2.5, 3),
  leaf("lessThan(2)", lessThan(2), 2, 1.5, 0),
  leaf("min(-Infinity)", min(-Infinity), 2, -3),
  leaf("multipleOf(2)", multipleOf(2), 0, 2, 4, 3),
  leaf("multipleOf(3)", multipleOf(3), 0, -3, 6),
  leaf("minLength(2)", minLength(2), "ab", [1, 2], "\u{1F600}", [1]),
  leaf("maxLength(2)", maxLength(2), "\u{1F600}\u{1F600}", [1, 2], "abc", ""),
  leaf("notEmpty", notEmpty, "a", [null], { a: null }, {}),
  leaf("uniqueItems()", uniqueItems(), [1, "1"], [], [{ a: 1 }, { a: 1 }], [null, [null]]),
  leaf("matchesFormat(/^a/)", matchesFormat(/^a/), "a", "ab", "ba"),
  leaf("matchesFormat(/b$/g)", matchesFormat(/b$/g), "b", "ab", "ba"),
  leaf("matchesFormat(/^a+$/i)", matchesFormat(/^a+$/i), "a", "Aa", "ab"),
  leaf("isEmail", isEmail, "a@b.example", "a@b", "a..b@c.example"),
  leaf("isUrl", isUrl, "https://a.example/b?c", "http://a.example", "ftp://a.example", "http://a b"),
  leaf("urlWith(ftp)", urlWith({ protocols: ["ftp"] }), "ftp://a.example", "FTP://a.example/b", "http://a.example"),
  leaf("isUuid", isUuid, UUID, UUID.toUpperCase(), `urn:uuid:${UUID}`),
  leaf("isIp", isIp, "127.0.0.1", "::1", "::ffff:1.2.3.4", "01.2.3.4", "1::2::3"),
  leaf("isIsoDate", isIsoDate, "2024-02-29", "2025-01-31", "2025-02-29"),
  leaf("isIsoDateTime", isIsoDateTime, "2025-01-31T10:00:00Z", "2025-01-31t10:00:00.5+01:00", "2025-01-31 10:00:00Z"),
  leaf("deprecated()", deprecated(), 1, "a"),
  leaf("exactlyOneKey(a, b)", exactlyOneKey(["a", "b"]), { a: 1 }, { a: null, b: 1 }, { a: 1, b: 1 }),
  leaf("atLeastOneKey(a, b)", atLeastOneKey(["a", "b"]), { a: 1 }, { a: 1, b: 1 }, { a: null }),
  leaf("toLowerCase", toLowerCase, "A", "b"),
  leaf("toArray", toArray, 1, [1]),
  leaf("brand()", brand(), 1, "a"),
  leaf("defaultTo('a')", defaultTo("a"), null, "a"),
  leaf("defaultTo(2)", defaultTo(2), null, 2),
  leaf("defaultTo({})", defaultTo({}), null, {}),
  leaf("defaultTo(null)", defaultTo(null), null, 1),
  leaf("trim", trim, " a", "ab ", " "),
  leaf("emptyAsMissing", emptyAsMissing, "", " ", "a"),
  leaf("toBoolean", toBoolean, true, " Yes ", "0", 1, "maybe"),
  leaf("toDate", toDate, "2025-01-31", "2025-01-31 10:00", "2025-01-31T10:00:00Z", "2025-02-30", "03/04/2025"),
];

const INEXPRESSIBLE: Case[] = [
  leaf("tester(isShort)", tester(isShort), 1, "abcd"),
  leaf("toNumber", toNumber, "2", 3),
  leaf("transform(String)", transform(String), 1, true),
  leaf(
    "when(isShort, required)",
    when((_, { parent }) => isShort(parent), required),
    1,
    null,
  ),
];

const CONVERTING: Case[] = [
  ...INEXPRESSIBLE,
  ...EXPRESSIBLE.filter(({ text }) => /^(default|trim|empty|to)/.test(text)),
  leaf("[trim, minLength(2)]", [trim, minLength(2)], " ab ", " a"),
  leaf("[maxLength(2), trim]", [maxLength(2), trim], " a", "ab"),
  leaf("[toNumber, isInteger, min(1)]", [toNumber, isInteger, min(1)], "2", 3),
  leaf("[isString, toNumber]", [isString, toNumber], "2", "1.5"),
  leaf("[isNumber, defaultTo('a')]", [isNumber, defaultTo("a")], 1, null),
  leaf("[isString, defaultTo(() => 2)]", [isString, defaultTo(() => 2)], "a", null),
  leaf("[defaultTo(() => null), isString]", [defaultTo(() => null), isString], "a", null),
  leaf("[emptyAsMissing, toNumber, defaultTo(1)]", [emptyAsMissing, toNumber, defaultTo(1)], "", "2"),
  leaf(
    "transform(() => null)",
    transform(() => null),
    1,
  ),
  leaf(
    "fallback([required, isString], () => 2)",
    fallback([required, isString], () => 2),
    "a",
    1,
    null,
  ),
  leaf("stripA", stripExtraProperties({ a: toNumber }), { a: "1", b: "a" }, { a: 1 }),
  leaf("stripB", stripExtraProperties({ b: isString }), { a: "1", b: "a" }, { b: "b" }),
  leaf(
    "[stripA, lazy(stripB)]",
    [stripExtraProperties({ a: toNumber }), lazy(() => stripExtraProperties({ b: trim }))],
    { a: "1", b: " a" },
  ),
  leaf("[stripA, { b }]", [stripExtraProperties({ a: toNumber }), { b: isString }], { a: "1", b: "a" }, { b: "b" }),
  leaf(
    "allOf([arrayOf(stripA), arrayOf(stripB)])",
    allOf([arrayOf(stripExtraProperties({ a: toNumber })), arrayOf(stripExtraProperties({ b: trim }))]),
    [{ a: "1", b: " a" }],
  ),
  leaf("parseJson", parseJson, "null", "[1]", '{"a":1}'),
];

function isShort(value: unknown): boolean {
  return (JSON.stringify(value) ?? "").length < 4;
}

const KEYS = ["a", "b", "kind", "constructor"];

const anyJson = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: fc.constantFrom(null, null, true, false, 0, 1, 2, 3, 1.5, -3, "", " ", "a", "b", "abc") },
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie("value"), { maxKeys: 2, noNullPrototype: true }),
  ),
})).value;

/** Mostly what is likely to pass, and at times anything. */
export const valuesFor = ({ likely }: Case): fc.Arbitrary<unknown> =>
  fc.oneof({ weight: 3, arbitrary: likely }, { weight: 1, arbitrary: anyJson });

const texts = (cases: Case[]): string => cases.map(({ text }) => text).join(", ");
const rulesOf = (cases: Case[]): Rules[] => cases.map(({ rules }) => rules);

const many = (name: string, make: (rules: Rules[]) => Rules) => (cases: Case[]) => ({
  text: `${name}([${texts(cases)}])`,
  rules: make(rulesOf(cases)),
  likely: fc.oneof(...cases.map(({ likely }) => likely)),
});

let ids = 0;

const WRAPPERS: Record<string, (rules: Rules) => Rules> = {
  not: (rules) => not(rules),
  lazy: (rules) => lazy(() => rules),
  withMessage: (rules) => withMessage("Must be right", rules),
  ignoreResult: (rules) => ignoreResult(rules),
  createValidator: (rules) => createValidator(rules),
  allowExtraProperties: (rules) => allowExtraProperties(rules),
  stripExtraProperties: (rules) => stripExtraProperties(rules),
  partial: (rules) => partial(rules),
  deeplyPartial: (rules) => partial(rules, { deep: true }),
  invariant: (rules) => invariant("Holds", rules, { description: "As it should" }),
  thoroughInvariant: (rules) => invariant("Holds in full", rules, { shortCircuit: false }),
  withRequired: (rules) => [required, rules],
  deeplyStripped: (rules) => stripExtraProperties(rules, { deep: true }),
  deeplyAllowed: (rules) => allowExtraProperties(rules, { deep: true }),
  warn: (rules) => warn(rules),
  fallback: (rules) => fallback(rules, "b"),
  described: (rules) => [description("As described"), rules],
  named: (rules) => [rules, metadata({ id: `Id${++ids}`, examples: [1] })],
};

const ARRAYS: [string, (item: Rules) => Rules][] = [
  ["arrayOf", (item) => arrayOf(item)],
  ["keepValid", (item) => keepValid(item)],
  ["iterableOf", (item) => iterableOf(item)],
];

function object(entries: [string, Case][]): Case {
  const fields = Object.fromEntries(entries.map(([key, field]) => [key, valuesFor(field)]));
  const some = fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  return {
    text: `{ ${entries.map(([key, { text }]) => `${key}: ${text}`).join(", ")} }`,
    rules: Object.fromEntries(entries.map(([key, { rules }]) => [key, rules])),
    likely: fc.oneof({ weight: 4, arbitrary: some }, { weight: 1, arbitrary: some.map((it) => ({ ...it, extra: 1 })) }),
  };
}

function recursive([field, [name, wrap]]: [Case, [string, (rules: Rules) => Rules]]): Case {
  const rules: Rules = { a: field.rules, b: wrap(lazy(() => rules)), kind: arrayOf(lazy(() => rules)) };
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 2 },
      fc.constant(null),
      fc.record(
        { a: field.likely, b: tie("node"), kind: fc.array(tie("node"), { maxLength: 2 }) },
        { requiredKeys: [], noNullPrototype: true },
      ),
    ),
  }));
  return {
    text: `self = { a: ${field.text}, b: ${name}(lazy(self)), kind: arrayOf(lazy(self)) }`,
    rules,
    likely: node,
  };
}

const tagged = (tag: unknown, { likely }: Case): fc.Arbitrary<unknown> =>
  likely.map((value) => ({ ...(typeof value === "object" && value), kind: tag }));

/** `extra` is the weight of the leaves that convert. */
const treesOf = (extra: number): fc.Arbitrary<Case> =>
  fc.letrec<{ tree: Case }>((tie) => {
    const tree = tie("tree");
    const several = fc.array(tree, { minLength: 2, maxLength: 3 });
    const wrapper = fc.constantFrom(...Object.entries(WRAPPERS));
    const literal = fc
      .uniqueArray(fc.tuple(fc.constantFrom(...KEYS), tree), { selector: ([key]) => key, maxLength: 3 })
      .map(object);
    const leaves = fc.oneof(
      { weight: 24, arbitrary: fc.constantFrom(...EXPRESSIBLE) },
      { weight: 8, arbitrary: fc.constantFrom(...EXPRESSIBLE.slice(0, 6)) },
      { weight: 3, arbitrary: fc.constantFrom(...INEXPRESSIBLE) },
      { weight: extra, arbitrary: fc.constantFrom(...CONVERTING) },
    );
    return {
      tree: fc.oneof(
        { maxDepth: 3, depthSize: "medium" },
        { weight: 3, arbitrary: leaves },
        { weight: 3, arbitrary: several.map(many("", (rules) => rules)) },
        { weight: 3, arbitrary: literal },
        { weight: 2, arbitrary: several.map(many("either", (rules) => either(rules))) },
        several.map(many("anyInvariant", (rules) => invariant("One holds", rules, { mode: "any" }))),
        several.map(many("allOf", (rules) => allOf(rules))),
        {
          weight: 5,
          arbitrary: fc.tuple(wrapper, fc.oneof(tree, literal)).map(([[name, wrap], { text, rules, likely }]) => ({
            text: `${name}(${text})`,
            rules: wrap(rules),
            likely,
          })),
        },
        fc.tuple(literal, tree).map(([shape, rest]) => ({
          text: `allowExtraProperties(${shape.text}, { rest: ${rest.text} })`,
          rules: allowExtraProperties(shape.rules, { rest: rest.rules }),
          likely: fc.tuple(shape.likely, valuesFor(rest)).map(([known, extra]) => ({ ...(known as object), extra })),
        })),
        fc.tuple(tree, tree).map(([first, rest]) => ({
          text: `tupleOf([${first.text}], { rest: ${rest.text} })`,
          rules: tupleOf([first.rules], { rest: rest.rules }),
          likely: fc
            .tuple(valuesFor(first), fc.array(valuesFor(rest), { maxLength: 2 }))
            .map(([a, more]) => [a, ...more]),
        })),
        tree.map((field) => ({
          text: `hasProperties({ a: ${field.text} })`,
          rules: hasProperties({ a: field.rules }),
          likely: object([["a", field]]).likely,
        })),
        fc.tuple(literal, literal).map(([a, b]) => ({
          text: `variant("kind", [[1, ${a.text}], [true, ${b.text}]])`,
          rules: variant("kind", [
            [1, a.rules],
            [true, b.rules],
          ]),
          likely: fc.oneof(tagged(1, a), tagged(true, b)),
        })),
        fc.tuple(tree, fc.constantFrom(...ARRAYS)).map(([item, [name, make]]) => ({
          text: `${name}(${item.text})`,
          rules: make(item.rules),
          likely: fc.array(valuesFor(item), { maxLength: 3 }),
        })),
        fc.array(tree, { maxLength: 3 }).map((items) => ({
          text: `tupleOf([${texts(items)}])`,
          rules: tupleOf(rulesOf(items)),
          likely: fc.tuple(fc.tuple(...items.map(valuesFor)), fc.nat(4)).map(([all, length]) => all.slice(0, length)),
        })),
        fc.tuple(fc.oneof(leaves, fc.constant(leaf("[]", [], "a"))), tree).map(([key, value]) => ({
          text: `anyProperty({ key: ${key.text}, value: ${value.text} })`,
          rules: anyProperty({ key: key.rules, value: value.rules }),
          likely: fc.dictionary(key.likely.map(String), valuesFor(value), { maxKeys: 2, noNullPrototype: true }),
        })),
        fc.tuple(literal, tree).map(([a, b]) => ({
          text: `variant("kind", { a: ${a.text}, b: ${b.text} })`,
          rules: variant("kind", { a: a.rules, b: b.rules }),
          likely: fc.oneof(tagged("a", a), tagged("b", b)),
        })),
        fc.tuple(tree, literal).map(([field, rule]) => {
          const shape = object([["a", field]]);
          return {
            text: `across(${shape.text}, ["a"], ${rule.text})`,
            rules: across(shape.rules, ["a"], rule.rules),
            likely: shape.likely,
          };
        }),
        fc.tuple(tree, wrapper).map(recursive),
      ),
    };
  }).tree;

/** Random trees of every combinator. Some hold rules that cannot be expressed. */
export const trees = treesOf(0);

/** The same, with conversions and defaults as common as checks. */
export const convertingTrees = treesOf(30);
