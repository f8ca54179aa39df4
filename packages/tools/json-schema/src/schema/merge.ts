import type { Loose } from "@inv/protocol";
import { distinct, isAnnotation, isSame, isSealed, pick, type Keywords, type Schema } from "./schema.js";

type Both = (a: Schema, b: Schema) => Schema;

/** Keywords that read each other, and so move together or not at all. */
const GROUPS = [
  ["properties", "patternProperties", "additionalProperties"],
  ["prefixItems", "items"],
  ["contains", "minContains", "maxContains"],
  ["if", "then", "else"],
];

/**
 * Moves into `a` the keywords of `b` that fit there. Gives the result and what is left of `b`. `both` makes one
 * subschema of two. The caller sees to `type`.
 */
export function merge(a: Keywords, b: Keywords, both: Both): [merged: Keywords, left: Keywords] {
  if (isSealed(a) || isSealed(b)) return [a, b];
  let merged = a;
  let left: Keywords = {};
  for (const group of distinct(Object.keys(b).map((key) => GROUPS.find((each) => each.includes(key)) ?? [key]))) {
    const [ours, theirs] = [a, b].map((schema) => pick(schema, (key) => group.includes(key))) as [Keywords, Keywords];
    const joined = !Object.keys(ours).length || isSame(ours, theirs) ? theirs : join(group[0]!, ours, theirs, both);
    if (joined) merged = { ...merged, ...joined };
    else left = { ...left, ...theirs };
  }
  return [merged, left];
}

function join(keyword: string, ours: Keywords, theirs: Keywords, both: Both): Keywords | undefined {
  if (keyword === "properties") return joinProperties(ours, theirs, both);
  if (keyword === "prefixItems") {
    return ours.prefixItems || theirs.prefixItems ? undefined : { items: both(ours.items, theirs.items) };
  }
  const value = joinValues(keyword, ours[keyword], theirs[keyword]);
  return value === undefined ? undefined : { [keyword]: value };
}

function joinValues(keyword: string, a: Loose, b: Loose): unknown {
  if (/^(min(imum|Length|Items|Properties)|exclusiveMinimum)$/.test(keyword)) return Math.max(a, b);
  if (/^(max(imum|Length|Items|Properties)|exclusiveMaximum)$/.test(keyword)) return Math.min(a, b);
  if (keyword === "required") return distinct([...a, ...b]);
  if (keyword === "not") return { anyOf: [a, b] };
  // Objects are left alone, since their keys may come in any order.
  if (keyword === "enum" && a.every((value: unknown) => Object(value) !== value)) {
    return a.filter((value: unknown) => b.includes(value));
  }
  return isAnnotation(keyword) ? a : undefined;
}

function joinProperties(a: Keywords, b: Keywords, both: Both): Keywords | undefined {
  if (a.patternProperties || b.patternProperties) return undefined;
  const others = (schema: Keywords): Schema => schema.additionalProperties ?? true;
  const at = (schema: Keywords, key: string): Schema =>
    Object.hasOwn(schema.properties ?? {}, key) ? schema.properties[key] : others(schema);
  const keys = Object.keys({ ...a.properties, ...b.properties });
  return {
    properties: Object.fromEntries(keys.map((key) => [key, both(at(a, key), at(b, key))])),
    additionalProperties: both(others(a), others(b)),
  };
}
