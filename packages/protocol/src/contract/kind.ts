/** The key under which a marker names its kind. It is registered, so every copy shares it and JSON cannot forge it. */
export const KIND: symbol = /* @__PURE__ */ Symbol.for("inv.marker");

/** The kind of a marker, or `undefined` for any other value. */
export const kindOf = (value: unknown): string | undefined =>
  (value as Record<symbol, string | undefined> | null | undefined)?.[KIND];
