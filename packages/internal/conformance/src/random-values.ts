import { runInNewContext } from "node:vm";

/** Gives a whole number below `bound`. */
export type Random = (bound: number) => number;

export function randomFrom(seed: number): Random {
  let state = seed | 1;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

export const pick = <T>(random: Random, items: readonly T[]): T => items[random(items.length)]!;

export const KEYS = ["a", "b", "c", "0", "__proto__", "constructor", "toString", "then", 'q"`${x}\u2028\n\\'];

export class Account {
  b = "own";

  get a(): number {
    return 7;
  }
}

const cycle: Record<string, unknown> = {};
cycle.a = cycle;

/** Values that have tripped validators up. */
const AWKWARD: readonly unknown[] = [
  ...[undefined, null, true, false, 0, -0, 7, -1, 1.5, NaN, Infinity, 2 ** 53, 7n, Symbol("secret"), () => 7],
  ...["", " ", "7", " x ", "😀😀", "\ud800", "yes", "2025-02-30", '{"a":1}', "{$0}"],
  ...[[], [1, , 3], [[]], {}, { then: 1 }, { constructor: 1 }, { version: 1, errors: [] }, Object.create(null)],
  ...[JSON.parse('{"__proto__":{"a":1}}'), Object.create({ a: "inherited" }), new Account(), cycle],
  Object.defineProperty({ z: 1 }, "a", { value: "hidden" }),
  ...[
    new Date(0),
    new Date(NaN),
    new Map([["a", 1]]),
    new Set([1]),
    new Uint8Array(1),
    /x/g,
    new Error("x"),
    new String("x"),
  ],
  ...(runInNewContext("[{ a: 1 }, [1], new Date(0), new Map(), new Set()]") as unknown[]),
];

export const awkwardValue = (random: Random): unknown => pick(random, AWKWARD);

/** An object with these entries: mostly a plain one in the same order, but not always. */
export function objectOf(entries: [PropertyKey, unknown][], random: Random): object {
  const kept = entries.filter(() => random(8));
  if (!random(10)) kept.push([pick(random, KEYS), awkwardValue(random)]);
  if (!random(4)) kept.reverse();
  const object = Object.fromEntries(kept);
  if (!random(12)) return Object.setPrototypeOf(object, pick(random, [null, Account.prototype])) as object;
  return random(20) ? object : (Object.create(object) as object);
}

/** Freezes plain data all the way down, so that any write to it throws. */
export function deepFreeze<T>(value: T): T {
  if (typeof value !== "object" || !value || Object.isFrozen(value) || ArrayBuffer.isView(value)) return value;
  Object.freeze(value);
  Object.values(value).forEach(deepFreeze);
  return value;
}
