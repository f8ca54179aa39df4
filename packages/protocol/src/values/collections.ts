import type { Loose } from "../types/rules.js";

type Kind = MapConstructor | SetConstructor;

// These cheap checks spare ordinary values an exception, which costs microseconds.
const claimsToBe = (kind: Kind, tag: string, value: unknown): boolean =>
  value instanceof kind || Object.prototype.toString.call(value) === tag;

/** How many entries the engine itself holds for a value. For a proxy or an imitation it holds no list at all. */
function storedSize(kind: Kind, value: unknown): number | undefined {
  try {
    return Reflect.get(kind.prototype, "size", value);
  } catch {
    return undefined;
  }
}

/** Whether a value is a map from any realm. An imitation is not. To read one, use `mapEntries`. */
export const isRealMap = (value: unknown): value is ReadonlyMap<unknown, unknown> =>
  claimsToBe(Map, "[object Map]", value) && storedSize(Map, value) !== undefined;

/** Whether a value is a set from any realm. An imitation is not. To read one, use `setItems`. */
export const isRealSet = (value: unknown): value is ReadonlySet<unknown> =>
  claimsToBe(Set, "[object Set]", value) && storedSize(Set, value) !== undefined;

/**
 * A proxy or a draft keeps its entries elsewhere, and only its own iterator finds them. Where the built-in list is the
 * whole of it, that is read, so a subclass can hide nothing.
 */
function contentsOf(kind: Kind, tag: string, value: Loose): Iterable<Loose> | undefined {
  if (!claimsToBe(kind, tag, value)) return undefined;
  let size: unknown;
  try {
    size = value.size;
  } catch {
    // It has only the prototype of a collection, or is a draft that has been revoked.
    return undefined;
  }
  const stored = storedSize(kind, value);
  if (typeof size !== "number" ? stored !== undefined : size > 0 && size === stored) {
    return (kind.prototype[Symbol.iterator] as () => Iterable<unknown>).call(value);
  }
  return typeof size === "number" && typeof value[Symbol.iterator] === "function" ? value : undefined;
}

/**
 * The entries of a map, or of what stands for one, such as a reactive proxy or a draft. For all else, `undefined`.
 * @example for (const [key, item] of mapEntries(value) ?? []) ...
 */
export const mapEntries = (value: unknown): Iterable<[unknown, unknown]> | undefined =>
  contentsOf(Map, "[object Map]", value);

/** The items of a set, or of what stands for one. For all else, `undefined`. Call it anew for each reading. */
export const setItems = (value: unknown): Iterable<unknown> | undefined => contentsOf(Set, "[object Set]", value);
