import type * as inv from "@inv/all";
import { awkwardValue, objectOf, pick, type Random } from "../random-values.js";

/** Told of each call to a user's function. */
export type Log = (name: string, value: unknown, context?: inv.Context) => void;

/** Rules that can be made afresh for each engine, with a way to make values that mostly pass them. */
export interface Recipe {
  readonly text: string;
  readonly make: (log: Log) => inv.Rules;
  readonly sample: (random: Random) => unknown;
}

export const leaf = (text: string, make: Recipe["make"], ...samples: unknown[]): Recipe => ({
  text,
  make,
  sample: (random) => pick(random, samples),
});

export const fixed = (rule: inv.Rules & { code: string }, ...samples: unknown[]): Recipe =>
  leaf(rule.code, () => rule, ...samples);

/** A user's function that is logged. */
export const logged =
  <T>(log: Log, name: string, fn: (value: inv.Loose) => T) =>
  (value: unknown, context: inv.Context): T => {
    log(name, value, context);
    return fn(value);
  };

export const mostly = (recipe: Recipe, random: Random): unknown =>
  random(7) ? recipe.sample(random) : awkwardValue(random);

export const some = <T>(random: Random, make: () => T): T[] => Array.from({ length: random(4) }, make);

export type Sampler = (parts: Recipe[], random: Random) => unknown;

export const likeAny: Sampler = (parts, random) => mostly(pick(random, parts), random);
export const likeFirst: Sampler = ([first], random) => mostly(first!, random);
export const items: Sampler = ([item], random) => some(random, () => mostly(item!, random));
export const entries = ([key, value]: Recipe[], random: Random): [unknown, unknown][] =>
  some(random, () => [mostly(key!, random), mostly(value!, random)]);
export const pair: Sampler = ([a, b], random) =>
  objectOf(
    [
      ["a", mostly(a!, random)],
      ["b", mostly(b!, random)],
    ],
    random,
  );

export type Make = (a: inv.Rules, b: inv.Rules, log: Parameters<Recipe["make"]>[0]) => inv.Rules;

/** What one family of packages adds to the random rules. */
export interface Area {
  /** Leaves that leave a value as it is. */
  readonly checks: Recipe[];
  readonly changes: Recipe[];
  readonly wrappers: Record<string, [Make, Sampler]>;
}
