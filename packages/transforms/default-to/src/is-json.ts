import { hasPlainPrototype } from "@inv/protocol";

/** Whether JSON can hold a value as it is. A cycle runs out of `levels`, and the first refusal ends the walk. */
export function isJson(value: unknown, levels = 100): boolean {
  if (typeof value !== "object")
    return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (value === null) return true;
  const parts = Array.isArray(value) ? [...(value as unknown[])] : hasPlainPrototype(value) && Object.values(value);
  return parts && levels > 0 && parts.every((part) => isJson(part, levels - 1));
}
