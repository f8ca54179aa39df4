import { deepStrictEqual, ok as assert } from "node:assert";
import * as inv from "@inv/all";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CHANGES, CHECKS } from "./random-leaves.js";
import { fuzzParameters, ruleTrees, valuesFor } from "./random-rules.js";
import { disguised, randomFrom, Wallet } from "./random-values.js";
import { ENGINES, VIEWS } from "./views.js";

const trees = ruleTrees([...CHECKS, ...CHANGES]);
const verdictOf = ({ ok, paths }) => ({ ok, paths });
// The values hold cycles.
const options = { maxDepth: 8 };

test("proxies, drafts and subclasses get the verdict of what they stand for", { timeout: 0 }, async () => {
  const property = fc.asyncProperty(trees, fc.integer(), async (recipe, seed) => {
    const random = randomFrom(seed);
    const rules = recipe.make(() => {});
    for (const value of valuesFor(recipe, random, 4)) {
      const other = disguised(value, random);
      for (const [name, view] of Object.entries(ENGINES)) {
        const [found, expected] = [await view(other, rules, options), await view(value, rules, options)];
        deepStrictEqual(verdictOf(found), verdictOf(expected), `${name} gives another verdict`);
      }
    }
  });
  await fc.assert(property, fuzzParameters(200));
});

test("a conversion runs once at each position, so it finds all of a one-shot iterator", { timeout: 0 }, async () => {
  let calls = 0;
  const drain = inv.defineTransform({ code: "drain", convert: (iterable) => (calls++, [...iterable]) });
  const property = fc.asyncProperty(trees, fc.integer(), async (recipe, seed) => {
    const rules = { list: [drain, inv.arrayOf(recipe.make(() => {}))] };
    const items = valuesFor(recipe, randomFrom(seed), 3);
    for (const [name, view] of Object.entries(VIEWS)) {
      const expected = await view({ list: items }, rules, options);
      calls = 0;
      const found = await view({ list: items.values() }, rules, options);
      deepStrictEqual(calls, 1, `${name} converts ${calls} times`);
      deepStrictEqual(verdictOf(found), verdictOf(expected), `${name} gives another verdict`);
      deepStrictEqual(found.output?.[0].list.length, expected.output && items.length);
    }
  });
  await fc.assert(property, fuzzParameters(60));
});

test("a conversion runs once before a rule that waits, and in calls that have been seen before", async () => {
  const drain = inv.defineTransform({ code: "drain", convert: (iterable) => [...iterable] });
  const waiting = inv.either([[drain, inv.arrayOf(async () => {})], inv.isString]);
  expect(await inv.tryValidateAsync([1, 2].values(), waiting)).toEqual({ ok: true, value: [1, 2] });
  const call = (...args) =>
    inv.validateArguments(args, [
      ["items", drain],
      ["count", inv.tester((n) => n > 0)],
    ]);
  for (let round = 0; round < 50; round++) expect(call([1, 2].values(), 1)).toEqual([[1, 2], 1]);
});

test("nothing that an instance hides gets past stripping", async () => {
  const keys = fc.uniqueArray(fc.constantFrom("a", "b", "c"));
  const property = fc.asyncProperty(keys, keys, async (declared, held) => {
    const wallet = Object.assign(new Wallet(), Object.fromEntries(held.map((key) => [key, "held"])));
    const rules = inv.stripExtraProperties(Object.fromEntries(declared.map((key) => [key, inv.isString])));
    for (const [name, view] of Object.entries(ENGINES)) {
      const sent = JSON.parse(JSON.stringify((await view(wallet, rules)).output[0]));
      assert(
        Object.keys(sent).every((key) => declared.includes(key)),
        `${name} lets ${Object.keys(sent)} through`,
      );
    }
  });
  await fc.assert(property, fuzzParameters(40));
  expect(JSON.stringify(new Wallet())).toContain("s3cret");
});
