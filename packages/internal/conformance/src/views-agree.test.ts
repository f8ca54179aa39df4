import { deepStrictEqual, ok as assert, strictEqual } from "node:assert";
import * as inv from "@inv/all";
import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";
import { CHANGES, CHECKS } from "./random-leaves.js";
import { fuzzParameters, ruleTrees, valuesFor } from "./random-rules.js";
import { deepFreeze, randomFrom } from "./random-values.js";
import { dotted, errorsOnLeaves, VIEWS } from "./views.js";

// Argument checks tell the console of their warnings.
const consoleWarn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterAll(() => consoleWarn.mockRestore());

const VALUES_PER_TREE = 10;
const flatten = (errors = []) => errors.flatMap((error) => [error, ...flatten(error.subErrors)]);
const distinct = (paths) => [...new Set(paths)].sort();

/** For the views that give errors in a form of their own: what they show, beside what they should. */
const OWN_FORMS = {
  display: ({ info }, errors) => [
    distinct([...Object.keys(info?.paths ?? {}), ...(info?.errorsWithoutPath ? [""] : [])]),
    distinct(errors.map(({ path }) => dotted(path))),
  ],
  toStandardSchema: ({ issues = [] }, errors) => [
    issues.map(({ path }) => dotted(path)),
    errors.map(({ path }) => dotted(path.filter((segment) => typeof segment !== "object"))),
  ],
  combine: ({ message }, [first]) => [
    first?.subErrors ? message.slice(0, first.message.length) : message,
    first?.message ?? "",
  ],
  fieldStates: ([loose, onLeaves], errors) => [
    distinct([...loose.map(({ message }) => message), ...onLeaves.map(([, message]) => message)]),
    distinct(errors.map(({ message }) => message)),
  ],
};

async function expectAgreement(value, rules, without = []) {
  const expected = await VIEWS.tryValidate(value, rules);
  const hasLimit = expected.errors.some(({ code }) => code === "tooDeep");
  for (const [name, view] of Object.entries(VIEWS)) {
    if (without.includes(name) || (name === "check" && (value === undefined || value === null))) continue;
    const found = await view(value, rules);
    strictEqual(found.ok, expected.ok, `${name} gives another verdict`);
    if (found.output) deepStrictEqual(found.output, expected.output, `${name} gives another output`);
    if (hasLimit) continue;
    if (found.paths) deepStrictEqual(found.paths, expected.paths, `${name} gives other paths`);
    if (OWN_FORMS[name])
      deepStrictEqual(...OWN_FORMS[name](found.shown, expected.errors), `${name} shows other errors`);
  }
  return expected;
}

test("third-party rules give agreeing results in every view", async () => {
  const isEven = {
    [Symbol.for("inv.marker")]: "validator",
    version: 1,
    code: "isEven",
    message: "Must be even",
    test: (n) => n % 2 === 0,
  };
  const pairOf = (rules) =>
    inv.combinator((pair, apply) => {
      const errors = [0, 1].flatMap((index) =>
        inv.annotateErrors({ pathSegments: [index], errors: apply(pair[index], rules).errors }),
      );
      return inv.validationResult({ errors });
    });
  const listOf = (rules) =>
    inv.defineCombinator({
      code: "listOf",
      message: "Must be a list",
      children: [{ rules, part: true }],
      build: inv.eachItem,
    });
  const rules = { count: [inv.required, isEven], pair: pairOf(isEven), list: listOf({ n: isEven }) };

  expect((await expectAgreement({ count: 2, pair: [2, 4], list: [{ n: 2 }] }, rules)).ok).toBe(true);
  const bad = { count: 1, pair: [2, 3], list: [{ n: 2 }, { n: 5 }] };
  const { paths } = await expectAgreement(bad, rules);
  expect(paths).toEqual(["count", "pair.1", "list.1.n"]);
  const { fields, errors } = inv.fieldStates(bad, rules);
  const shown = [...errorsOnLeaves(fields).map(([path]) => path), ...errors.map(({ path }) => dotted(path))];
  expect(shown).toEqual(expect.arrayContaining(paths));
});

test("every view gives a result on any value, leaves it unchanged, and agrees", { timeout: 0 }, async () => {
  const property = fc.asyncProperty(ruleTrees([...CHECKS, ...CHANGES]), fc.integer(), async (recipe, seed) => {
    const rules = recipe.make(() => {});
    for (const value of valuesFor(recipe, randomFrom(seed), VALUES_PER_TREE).map(deepFreeze)) {
      // Field states ignore undeclared keys, and an argument's name makes its path longer.
      const without = [
        meetsUndeclaredKey(value, rules) && "fieldStates",
        recipe.text.includes("placed") && "validateArguments",
      ];
      const { errors } = await expectAgreement(value, rules, without);
      assert(JSON.stringify(errors));
    }
  });
  await fc.assert(property, fuzzParameters(300));
});

test("every view gives the same warnings, in the same order", { timeout: 0 }, async () => {
  let told;
  const onWarning = (warning) => told.push(warning);
  const messages = { deprecated: "Veraltet" };
  const facts = (warnings, skip = 0) =>
    warnings?.map(({ code, message, path }) => `${dotted(path.slice(skip))} ${code} ${message}`);
  const inResult = {
    check: (value, rules, options) => inv.check(rules, value, options),
    fieldStates: inv.fieldStates,
  };
  const marks = (report) => Number("warning" in report) || report.children.reduce((sum, each) => sum + marks(each), 0);
  const settings = [{ onWarning }, { onWarning, messages, maxErrors: 2 }];
  let warned = 0;

  const tree = ruleTrees([...CHECKS, ...CHANGES]);
  const forms = [
    (a, b) => [inv.warn(a), b],
    (a, b) => inv.either([[inv.deprecated(), a], inv.warn(b)]),
    (a, b) => [inv.not([inv.deprecated(), inv.not([a])]), inv.lazy(() => inv.fallback([b], 0))],
    (a, b) => inv.combinator((value, apply) => inv.validationResult(apply(value, [inv.warn(a), b]))),
    (a, b) => inv.invariant("holds", [inv.allOf([[a]]), inv.warn(b)], { mode: "any", shortCircuit: false }),
  ];
  const inputs = [tree, tree, fc.constantFrom(...forms), fc.constantFrom(...settings), fc.integer()];
  const property = fc.asyncProperty(...inputs, async (a, b, form, options, seed) => {
    const rules = form(...[a, b].map(({ make }) => make(() => {})));
    for (const value of [a, b].flatMap((recipe) => valuesFor(recipe, randomFrom(seed), 3))) {
      told = [];
      const { errors = [], warnings } = inv.tryValidate(value, rules, options);
      if (flatten([...errors, ...told]).some(({ code }) => code === "tooDeep")) continue;
      if (warnings) warned++;
      const expected = facts(warnings);
      const without = [
        "combine",
        (value === undefined || value === null) && "check",
        meetsUndeclaredKey(value, rules, options.maxErrors) && "fieldStates",
        `${a.text} ${b.text}`.includes("placed") && "validateArguments",
      ];
      for (const [name, view] of Object.entries(VIEWS)) {
        if (without.includes(name)) continue;
        told = [];
        await view(value, rules, options);
        deepStrictEqual(facts(told, Number(name === "validateArguments")), expected ?? [], `${name} tells of others`);
        const result = inResult[name]?.(value, rules, options);
        if (result) deepStrictEqual(facts(result.warnings), expected, `${name} holds others`);
        if (name === "check") strictEqual(marks(result), warnings?.length ?? 0, "check marks others");
      }
      if (!options.messages) deepStrictEqual(facts(inv.combine(rules)(value).warnings), expected);
    }
  });
  await fc.assert(property, fuzzParameters(120));
  expect(warned).toBeGreaterThan(150);
});

/** How far a run gets depends on its limit, since a `warn` on a cycle may stop at that before it is too deep. */
function meetsUndeclaredKey(value, rules, maxErrors?) {
  let isMet = false;
  const watch = (step) => {
    if (step.kind !== "object") return;
    const run = step.run.bind(step);
    step.run = (object, scope) => {
      isMet ||= !step.rule.extra && inv.isRecord(object) && Object.keys(object).some((key) => !step.keys.includes(key));
      return run(object, scope);
    };
  };
  inv.tryPlan(inv.prepareVisiting(rules, watch, 2), value, inv.readOptions({ maxErrors }));
  return isMet;
}

test("built-in rules never throw, on anything at all", { timeout: 0 }, () => {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
    withUnicodeString: true,
    maxDepth: 2,
  });
  const leaves = [...CHECKS, ...CHANGES];
  const property = fc.property(ruleTrees(leaves), anything, (recipe, value) => {
    const before = fc.stringify(value);
    for (const rules of [recipe, ...leaves].map(({ make }) => make(() => {}))) {
      const result = inv.tryValidate(value, rules);
      assert(result.ok || JSON.stringify(result.errors));
    }
    strictEqual(fc.stringify(value), before);
  });
  fc.assert(property, fuzzParameters(500));
});

test("every path leads to its error's value", { timeout: 0 }, () => {
  let followed = 0;
  // A transform replaces what later rules see, and a map or a set has no property for a path to follow.
  const changing = ["strip", "fallback", "keepValid", "fromForm", "iterableOf"];
  const trees = ruleTrees(CHECKS, [...changing, "mapOf", "setOf", "anyProperty", "across"]);
  const property = fc.property(trees, fc.integer(), (recipe, seed) => {
    const rules = recipe.make(() => {});
    for (const value of valuesFor(recipe, randomFrom(seed), VALUES_PER_TREE)) {
      for (const error of flatten(inv.tryValidate(value, rules).errors)) {
        strictEqual(error.path.reduce(inv.readProperty, value), error.value);
        if (error.path.length) followed++;
      }
    }
  });
  fc.assert(property, fuzzParameters(1000));
  expect(followed).toBeGreaterThan(500);
});
