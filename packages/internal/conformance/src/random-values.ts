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

/** Keeps a secret where no listing of keys finds it, and gives it away as JSON. */
export class Wallet {
  readonly #secret = "s3cret";
  a = "own";

  toJSON(): object {
    return { ...this, secret: this.#secret };
  }
}

/** A subclass that keeps its entries elsewhere, as a draft does. */
export function draftOf<T extends Map<unknown, unknown> | Set<unknown>>(real: T): T {
  const Base = real.constructor as new () => object;
  class Draft extends Base {}
  for (const key of ["size", "has", "get", "keys", "values", "entries", "forEach", Symbol.iterator]) {
    Object.defineProperty(Draft.prototype, key, { get: () => readBound(real, key) });
  }
  return new Draft() as T;
}

function readBound(target: object, key: PropertyKey): unknown {
  const found: unknown = Reflect.get(target, key);
  return typeof found === "function" && key !== "constructor" ? found.bind(target) : found;
}

/** A proxy that passes everything on, as a reactive one does. */
export const proxyOf = <T extends object>(real: T): T =>
  new Proxy<T>(real, real instanceof Map || real instanceof Set ? { get: readBound } : {});

class List extends Array<unknown> {}
class Registry extends Map<unknown, unknown> {}
class Tags extends Set<unknown> {}

/** A value that must get the same verdict, in which containers are proxies, drafts and instances of subclasses. */
export function disguised(value: unknown, random: Random, made = new Map<unknown, unknown>(), levels = 4): unknown {
  if (typeof value !== "object" || !value || made.has(value)) return made.get(value) ?? value;
  // What stands twice must stay one thing, in a cycle too.
  made.set(value, value);
  if (!levels) return value;
  const inner = (part: unknown): unknown => disguised(part, random, made, levels - 1);
  const prototype: unknown = Object.getPrototypeOf(value);
  let forms: object[] = [value];
  if (prototype === Map.prototype) {
    const map = new Map(Array.from(value as Registry, ([key, item]) => [key, inner(item)]));
    forms = [proxyOf(map), draftOf(map), new Registry(map)];
  } else if (prototype === Set.prototype) {
    const set = new Set(Array.from(value as Tags, inner));
    forms = [proxyOf(set), draftOf(set), new Tags(set)];
  } else if (prototype === Array.prototype) {
    const list = (value as unknown[]).map(inner);
    forms = [proxyOf(list), Object.setPrototypeOf(list.slice(), List.prototype) as List];
  } else if (prototype === Object.prototype) {
    const fields = Object.getOwnPropertyDescriptors(value);
    for (const field of Object.values(fields)) if ("value" in field) field.value = inner(field.value);
    forms = [proxyOf(Object.defineProperties({}, fields))];
  }
  made.set(value, pick(random, forms));
  return made.get(value);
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
  ...[new Wallet(), proxyOf({ a: 1 }), proxyOf([1]), List.of(1), new Registry([["a", 1]]), new Tags([1])],
  ...[proxyOf(new Map([["a", 1]])), proxyOf(new Set([1])), draftOf(new Map([["a", 1]])), draftOf(new Set([1]))],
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
