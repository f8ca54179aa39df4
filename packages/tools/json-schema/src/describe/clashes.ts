import { kindsOf, PRESENT } from "../schema/kinds.js";
import type { Schema } from "../schema/schema.js";

/** Whether two simplified schemas want different types, for the value or for one of its parts. */
export function clashInType(a: Schema, b: Schema): boolean {
  if (typeof a === "boolean" || typeof b === "boolean") return false;
  const [ours, theirs] = [kindsOf(a) & PRESENT, kindsOf(b) & PRESENT];
  if (ours && theirs && !(ours & theirs)) return true;
  const keys = Object.keys(a.properties ?? {}).filter((key) => Object.hasOwn(b.properties ?? {}, key));
  return (
    keys.some((key) => clashInType(a.properties[key], b.properties[key])) ||
    clashInType(a.items ?? true, b.items ?? true)
  );
}

/** Whether `later` asks for a format, where `earlier` has already said how the text is written. */
export function clashInFormat(earlier: Schema, later: Schema): boolean {
  if (typeof earlier === "boolean" || typeof later === "boolean" || !later.format) return false;
  return earlier.format !== later.format && ["format", "pattern", "enum", "anyOf"].some((key) => key in earlier);
}
