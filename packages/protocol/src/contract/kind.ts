/** The key under which a marker names its kind. It is registered, so every copy shares it and JSON cannot forge it. */
export const KIND: symbol = /* @__PURE__ */ Symbol.for("inv.marker");

/** Asking a primitive for a property that it lacks leaves V8's fast paths, and costs ten times as much. */
export const isPrimitive = (value: unknown): boolean =>
  typeof value === "object" ? value === null : typeof value !== "function";

/** The kind of a marker, or `undefined` for any other value. */
export const kindOf = (value: unknown): string | undefined =>
  isPrimitive(value) ? undefined : (value as Record<symbol, string | undefined>)[KIND];
