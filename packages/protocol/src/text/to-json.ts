/** A copy that `JSON.stringify` always takes: what JSON lacks becomes text, and cycles end at a fixed depth. */
export function toJson(value: unknown, levels = 4): unknown {
  if (typeof value === "bigint" || typeof value === "symbol" || value instanceof RegExp) return String(value);
  if (typeof value !== "object" || !value) return value;
  if (value instanceof Date) return value.toJSON();
  if (!levels) return undefined;
  if (Array.isArray(value)) return value.map((item) => toJson(item, levels - 1));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJson(item, levels - 1)]));
}
