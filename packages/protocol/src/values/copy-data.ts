import { isRealMap, isRealSet, mapEntries, setItems } from "./collections.js";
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

/** In any realm, the prototype of a built-in kind comes straight from Object.prototype. That of a subclass does not. */
const isSubclassed = (value: object): boolean => !hasPlainPrototype(Object.getPrototypeOf(value));

function emptyCopy(value: object): object | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (Array.isArray(value)) return Array.isArray(prototype) ? new Array<unknown>(value.length) : undefined;
  if (hasPlainPrototype(value)) return prototype ? {} : (Object.create(null) as object);
  // A map or a set, and what stands for one, has a `size` of its own kind. An ordinary subclass inherits it.
  if (Object.hasOwn(prototype!, "size")) {
    const tag = Object.prototype.toString.call(value);
    if (tag === "[object Map]" && mapEntries(value)) return new Map();
    if (tag === "[object Set]" && setItems(value)) return new Set();
  }
  if (isSubclassed(value)) return undefined;
  const time = timeOf(value);
  return time === undefined ? undefined : new Date(time);
}

function fill(copy: object, source: object, copyOf: (value: unknown) => unknown): void {
  if (copy instanceof Map) {
    for (const [key, value] of mapEntries(source)!) copy.set(copyOf(key), copyOf(value));
    // The properties of a stand-in are its workings.
    if (!isRealMap(source) || isSubclassed(source)) return;
  } else if (copy instanceof Set) {
    for (const member of setItems(source)!) copy.add(copyOf(member));
    if (!isRealSet(source) || isSubclassed(source)) return;
  }
  for (const key of Reflect.ownKeys(source)) {
    if (!Object.prototype.propertyIsEnumerable.call(source, key)) continue;
    writeProperty(copy as Record<PropertyKey, unknown>, key, copyOf(Reflect.get(source, key)));
  }
}
