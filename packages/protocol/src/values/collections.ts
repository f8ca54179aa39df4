function isReal(kind: MapConstructor | SetConstructor, tag: string, value: unknown): boolean {
  // The cheap checks spare ordinary values the exception below, which costs microseconds.
  if (!(value instanceof kind) && Object.prototype.toString.call(value) !== tag) return false;
  try {
    kind.prototype.has.call(value, undefined);
    return true;
  } catch {
    return false;
  }
}

/** Whether a value is a map from any realm. An imitation is not. */
export const isRealMap = (value: unknown): value is ReadonlyMap<unknown, unknown> => isReal(Map, "[object Map]", value);

/** Whether a value is a set from any realm. An imitation is not. */
export const isRealSet = (value: unknown): value is ReadonlySet<unknown> => isReal(Set, "[object Set]", value);
