import { hasPlainPrototype } from "@inv/protocol";

/** Whether JSON can hold a value as it is. */
export function isJson(value: unknown, ancestors: readonly unknown[] = []): boolean {
  if (typeof value !== "object")
    return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (value === null) return true;
  if (ancestors.includes(value) || !(Array.isArray(value) || hasPlainPrototype(value))) return false;
  const parts = Array.isArray(value) ? Array.from(value) : Object.values(value);
  return parts.every((part) => isJson(part, [...ancestors, value]));
}

/** A copy that shares nothing. `JSON.parse` keeps a key named `__proto__` as an own key. */
export const copyJson = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

/** What `JSON.stringify` gives, or `undefined` where it refuses. */
export function toJsonText(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}
