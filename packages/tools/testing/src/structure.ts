import { hasPlainPrototype, mapEntries, setItems, timeOf } from "@inv/protocol";

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** What a built-in object holds apart from its properties. Its tag tells its kind in any realm. */
function contentsOf(object: object): unknown[] {
  const tag = tagOf(object);
  try {
    if (tag === "Map") return [...mapEntries(object)!].flat();
    if (tag === "Set") return [...setItems(object)!];
    if (tag === "ArrayBuffer") return [...new Uint8Array(object as ArrayBuffer)];
    if (["RegExp", "URL", "URLSearchParams"].includes(tag)) return [String(object)];
    return ["Number", "Boolean", "BigInt"].includes(tag) ? [object.valueOf()] : [timeOf(object)];
  } catch {
    // It only imitates that kind, so its properties are all that it has.
    return [];
  }
}

/** Reads no getter, since one may count its calls or throw. */
function propertyOf(object: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return descriptor?.get ?? descriptor?.value;
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Notes all that can be reached from a value, and gives a function that says whether any of it has changed since. */
export function watch(value: unknown): () => boolean {
  const snapshot = (): unknown[] => {
    const parts = [value];
    const seen = new Set<unknown>();
    for (const part of parts) {
      if (!isObject(part) || seen.has(part)) continue;
      seen.add(part);
      parts.push(Object.isExtensible(part));
      for (const content of contentsOf(part)) parts.push(content);
      for (const key of Reflect.ownKeys(part)) parts.push(key, propertyOf(part, key));
    }
    return [...parts, ...[...seen].map((object): unknown => Object.getPrototypeOf(object))];
  };
  const before = snapshot();
  return () => {
    const after = snapshot();
    return after.length !== before.length || after.some((part, index) => !Object.is(part, before[index]));
  };
}

/** Whether two values hold the same. The order of an object's keys does not count, nor does its realm. */
export function isSameStructure(first: unknown, second: unknown): boolean {
  const pairs: [unknown, unknown][] = [[first, second]];
  const seen = new Map<object, Set<object>>();
  for (const [a, b] of pairs) {
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b) || kindOfObject(a) !== kindOfObject(b)) return false;
    if (seen.get(a)?.has(b)) continue;
    seen.set(a, (seen.get(a) ?? new Set<object>()).add(b));
    const [keys, contents, others] = [Reflect.ownKeys(a), contentsOf(a), contentsOf(b)];
    if (keys.length !== Reflect.ownKeys(b).length || contents.length !== others.length) return false;
    if (!keys.every((key) => Object.hasOwn(b, key))) return false;
    contents.forEach((content, index) => pairs.push([content, others[index]]));
    for (const key of keys) pairs.push([propertyOf(a, key), propertyOf(b, key)]);
  }
  return true;
}

const kindOfObject = (object: object): unknown =>
  tagOf(object) === "Object" && !hasPlainPrototype(object) ? Object.getPrototypeOf(object) : tagOf(object);

/** Whether `JSON.parse` could have given this value. One that holds an object twice is taken not to be. */
export function isJson(value: unknown, isAlsoTaken?: (part: unknown) => boolean): boolean {
  const parts = [value];
  const seen = new Set<unknown>();
  for (const part of parts) {
    if (part === null || typeof part === "string" || typeof part === "boolean" || Number.isFinite(part)) continue;
    if (isAlsoTaken?.(part)) continue;
    if (!isObject(part) || seen.has(part)) return false;
    seen.add(part);
    const keys = Object.keys(part);
    const isArray = Array.isArray(part) && keys.length === part.length;
    if (!isArray && !(hasPlainPrototype(part) && tagOf(part) === "Object")) return false;
    if (Reflect.ownKeys(part).length !== keys.length + Number(isArray)) return false;
    for (const key of keys) parts.push(propertyOf(part, key));
  }
  return true;
}
