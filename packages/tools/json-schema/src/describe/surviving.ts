// What is still known of a value once a rule has changed it. The schemas here are simplified.
import type { Plan } from "@inv/protocol";
import { keepsProperty, keepsShape } from "../plans/changes.js";
import { kindsOf, NUMBER, PRESENT, typeFor } from "../schema/kinds.js";
import { mapValues, pick, type Keywords, type Schema } from "../schema/schema.js";

/** The type that a tidied value keeps. An integer may become any number. */
export function typeOf(schema: Schema): Keywords {
  const kinds = kindsOf(schema) & PRESENT;
  return kinds ? { type: typeFor(kinds & NUMBER ? kinds | NUMBER : kinds) } : { enum: [] };
}

/** After a rule that keeps the type. */
export function surviving(before: Schema, plan: Plan): Schema {
  if (typeof before === "boolean") return before;
  if (!keepsShape(plan)) return typeOf(before);
  const isKept = (key: string): boolean => keepsProperty(plan, key);
  return {
    ...typeOf(before),
    ...pick(before, (keyword) => keyword === "minItems" || keyword === "maxItems"),
    properties: pick(before.properties ?? {}, isKept),
    required: (before.required ?? []).filter(isKept),
  };
}

/** After two closed objects in a row, of which the later has the last word on its own keys. */
export function keysOfBoth(earlier: Schema, later: Schema): Schema {
  const [first, second] = [earlier, later] as [Keywords, Keywords];
  if (first.additionalProperties !== false || second.additionalProperties !== false) return true;
  const properties = { ...first.properties, ...mapValues(second.properties ?? {}, () => true) };
  return { properties, additionalProperties: false };
}
