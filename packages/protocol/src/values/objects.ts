import type { Failure } from "../contract/markers.js";

/** The failure for a value that `isRecord` refuses. */
export const NOT_AN_OBJECT: Failure = { code: "isObject", message: "Must be an object", typeCheck: true };

/** Whether a value was written as `{ ... }`, in any realm, or has no prototype. */
export function hasPlainPrototype(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Asking for the prototype of `Object.prototype` is slow in V8.
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * Whether an object literal takes this value: plain objects and class instances do, while arrays, dates, maps,
 * promises and the other built-in kinds do not.
 */
export function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || !value) return false;
  if (value.constructor === Object) return true;
  // A built-in kind is tagged with the name of a global, or with one like "Map Iterator" or "Intl.Locale".
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return tag === "Object" || !(tag in globalThis || /\.|[nt]erator/.test(tag));
}

/** Reads a declared property. A name that `Object.prototype` has counts only as an own key. */
export function readProperty(object: Record<PropertyKey, unknown>, key: PropertyKey): unknown {
  const value = object[key];
  return value !== undefined && key in Object.prototype && !Object.hasOwn(object, key) ? undefined : value;
}

/** Sets an own property of an object that you made, even one named `__proto__`. */
export function writeProperty(object: Record<PropertyKey, unknown>, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  } else object[key] = value;
}
