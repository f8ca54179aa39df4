import * as inv from "@inv/all";
import fc from "fast-check";
import { entries, items, likeAny, likeFirst, logged, mostly, pair } from "./areas/area.js";
import type { Make, Recipe, Sampler } from "./areas/area.js";
import { AREAS } from "./areas/index.js";
import { awkwardValue, KEYS, objectOf, type Random } from "./random-values.js";

/** A third party's combinator in the easy form. */
const boxed = (rules: inv.Rules): inv.Rules =>
  inv.combinator((value: unknown, apply) => {
    if (!Array.isArray(value)) return new inv.ValidationError("Must be a box", { code: "boxed", typeCheck: true });
    const { errors, newValue } = apply(value[0], rules, 0);
    return inv.validationResult({ errors, newValue: Object.is(newValue, value[0]) ? value : [newValue] });
  });

function recursive(rules: inv.Rules): inv.Rules {
  const node: inv.Rules = { b: rules, a: inv.lazy(() => node) };
  return node;
}

const chain: Sampler = (parts, random) =>
  objectOf(
    [
      ["b", likeFirst(parts, random)],
      ["a", random(3) ? chain(parts, random) : undefined],
    ],
    random,
  );

const WRAPPERS: Record<string, [Make, Sampler]> = {
  ...Object.assign({}, ...AREAS.map(({ wrappers }) => wrappers)),
  list: [(a, b) => [a, b], likeAny],
  required: [(a) => [inv.required, a], likeFirst],
  arrayOf: [(a) => inv.arrayOf(a), items],
  tupleOf: [(a, b) => inv.tupleOf([a, b]), (parts, random) => parts.map((part) => mostly(part, random))],
  setOf: [(a) => inv.setOf(a), (parts, random) => new Set(items(parts, random) as unknown[])],
  mapOf: [(key, value) => inv.mapOf({ key, value }), (parts, random) => new Map(entries(parts, random))],
  anyProperty: [(value) => inv.anyProperty({ key: inv.minLength(1), value }), ([a], random) => pair([a!, a!], random)],
  either: [(a, b) => inv.either([[a], [b]]), likeAny],
  allOf: [(a, b) => inv.allOf([[a], [b]]), likeAny],
  not: [(a) => inv.not([a]), (_, random) => awkwardValue(random)],
  when: [
    (a, b, log) =>
      inv.when(
        logged(log, "when", (value) => typeof value !== "number"),
        a,
        b,
      ),
    likeAny,
  ],
  whenRequired: [
    (a, _, log) => [
      inv.when(
        logged(log, "when", () => true),
        inv.required,
      ),
      a,
    ],
    likeFirst,
  ],
  withMessage: [(a, b) => [inv.withMessage("Must be better", [inv.required, a]), b], likeAny],
  ignoreResult: [(a) => inv.ignoreResult(a), likeFirst],
  allowExtra: [(a) => inv.allowExtraProperties(a), likeFirst],
  strip: [(a, b) => inv.stripExtraProperties({ a, b }), pair],
  partial: [(a, b) => inv.partial({ a, b }), pair],
  deepPartial: [(a) => inv.partial(a, { deep: true }), likeFirst],
  across: [
    (a, b, log) => inv.across({ a, b }, ["a"], inv.tester(logged(log, "across", (value) => value.a !== 7))),
    pair,
  ],
  variant: [
    (a, b) => inv.variant("c", { one: { a }, two: { b } }),
    ([a, b], random) =>
      objectOf(
        random(2)
          ? [
              ["c", "one"],
              ["a", mostly(a!, random)],
            ]
          : [
              ["c", "two"],
              ["b", mostly(b!, random)],
            ],
        random,
      ),
  ],
  lazy: [(a) => inv.lazy(() => [a]), likeFirst],
  recursive: [recursive, chain],
  invariant: [(a) => inv.invariant("holds", [inv.allowExtraProperties(a)]), likeFirst],
  validator: [(a) => inv.createValidator(a), likeFirst],
  boxed: [boxed, (parts, random) => [likeFirst(parts, random)]],
};

function wrapped(name: string, a: Recipe, b: Recipe): Recipe {
  const [make, sample] = WRAPPERS[name]!;
  return {
    text: `${name}(${a.text}, ${b.text})`,
    make: (log) => make(a.make(log), b.make(log), log),
    sample: (random) => sample([a, b], random),
  };
}

const shape = (properties: [string, Recipe][]): Recipe => ({
  text: `{ ${properties.map(([key, { text }]) => `${JSON.stringify(key)}: ${text}`).join(", ")} }`,
  make: (log) => Object.fromEntries(properties.map(([key, { make }]) => [key, make(log)])),
  sample: (random) =>
    objectOf(
      properties.map(([key, recipe]) => [key, mostly(recipe, random)]),
      random,
    ),
});

/** Trees of every combinator over the given leaves, but for the wrappers named in `without`. */
export function ruleTrees(leaves: Recipe[], without: string[] = []): fc.Arbitrary<Recipe> {
  const names = fc.constantFrom(...Object.keys(WRAPPERS).filter((name) => !without.includes(name)));
  const tree = (levels: number): fc.Arbitrary<Recipe> => {
    if (!levels) return fc.constantFrom(...leaves);
    const below = tree(levels - 1);
    const properties = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), below), {
      maxLength: 3,
      selector: ([key]) => key,
    });
    return fc.oneof(
      { arbitrary: fc.constantFrom(...leaves), weight: 2 },
      { arbitrary: properties.map(shape), weight: 2 },
      { arbitrary: fc.tuple(names, below, below).map((parts) => wrapped(...parts)), weight: 5 },
    );
  };
  return tree(3).map((recipe) => ({ ...recipe, [fc.toStringMethod]: () => recipe.text }));
}

/** Values for a tree, of which a fair share pass. */
export const valuesFor = (recipe: Recipe, random: Random, count: number): unknown[] =>
  Array.from({ length: count }, () => mostly(recipe, random));

/** How many trees to try. `INV_FUZZ_RUNS` sets the longer mode, and `INV_FUZZ_SEED` another seed. */
export const fuzzParameters = (quickRuns: number): { numRuns: number; seed: number } => ({
  numRuns: Number(process.env.INV_FUZZ_RUNS ?? quickRuns),
  seed: Number(process.env.INV_FUZZ_SEED ?? 1),
});
