import { isRealMap, isRealSet } from "./collections.js";
import { hasPlainPrototype, writeProperty } from "./objects.js";
import { timeOf } from "./time-of.js";

/**
 * A deep copy of plain objects, arrays, dates, maps and sets, cycles included. All else is kept by reference.
 * @example copyData({ tags: ["a"] }, Object.freeze) // each copy goes through the function once it is filled
 */
export function copyData<T>(root: T, finish?: (copy: object) => void): T;
export function copyData(root: unknown, finish?: (copy: object) => void): unknown {
  // The commonest default of all needs no bookkeeping.
  if (!finish && Array.isArray(root) && !root.length && Object.getPrototypeOf(root) === Array.prototype) return [];
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || !value) return value;
    const copy = copies.get(value) ?? emptyCopy(value);
    if (copy) copies.set(value, copy);
    return copy ?? value;
  };
  const result = copyOf(root);
  // A map's iterator reaches the entries added on the way, so depth costs no stack.
  for (const [source, copy] of copies) {
    fill(copy, source, copyOf);
    finish?.(copy);
  }
  return result;
}

function emptyCopy(value: object): object | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (Array.isArray(value)) return Array.isArray(prototype) ? new Array<unknown>(value.length) : undefined;
  if (hasPlainPrototype(value)) return prototype ? {} : (Object.create(null) as object);
  // In any realm, the prototype of a built-in kind comes straight from Object.prototype. That of a subclass does not.
  if (!hasPlainPrototype(prototype)) return undefined;
  const time = timeOf(value);
  if (time !== undefined) return new Date(time);
  if (isRealMap(value)) return new Map();
  return isRealSet(value) ? new Set() : undefined;
}

function fill(copy: object, source: object, copyOf: (value: unknown) => unknown): void {
  if (copy instanceof Map) {
    for (const [key, value] of source as Map<unknown, unknown>) copy.set(copyOf(key), copyOf(value));
  } else if (copy instanceof Set) {
    for (const member of source as Set<unknown>) copy.add(copyOf(member));
  }
  for (const key of Reflect.ownKeys(source)) {
    if (!Object.prototype.propertyIsEnumerable.call(source, key)) continue;
    writeProperty(copy as Record<PropertyKey, unknown>, key, copyOf(Reflect.get(source, key)));
  }
}
