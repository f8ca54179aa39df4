import { indexOfReference } from "./reference.js";
import type { Schema } from "./schema.js";

/** A set of JSON types, a bit for each. A number is an integer (4) or a fraction (8). */
export type Kinds = number;

export const STRING = 1;
const BOOLEAN = 2;
const INTEGER = 4;
export const NUMBER = 12;
export const ARRAY = 16;
export const OBJECT = 32;
export const NULL = 64;
export const PRESENT = 63;
export const ALL = 127;

const BY_NAME: Record<string, Kinds> = {
  string: STRING,
  number: NUMBER,
  integer: INTEGER,
  boolean: BOOLEAN,
  array: ARRAY,
  object: OBJECT,
  null: NULL,
};

const KEYWORDS: [Kinds, string][] = [
  [STRING, "minLength maxLength pattern format contentEncoding contentMediaType"],
  [NUMBER, "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf"],
  [ARRAY, "prefixItems items contains minContains maxContains minItems maxItems uniqueItems unevaluatedItems"],
  [OBJECT, "properties patternProperties additionalProperties propertyNames required minProperties maxProperties"],
  [OBJECT, "dependentRequired dependentSchemas unevaluatedProperties"],
];

const BY_KEYWORD = /* @__PURE__ */ (() =>
  new Map(KEYWORDS.flatMap(([kinds, keywords]) => keywords.split(" ").map((keyword) => [keyword, kinds]))))();

/** The kinds of value that a keyword has a say about. */
export const appliesTo = (keyword: string): Kinds => BY_KEYWORD.get(keyword) ?? ALL;

export const kindsNamed = (type: string | readonly string[]): Kinds =>
  typeof type === "string" ? (BY_NAME[type] ?? 0) : union(type, kindsNamed);

export const namesOf = (kinds: Kinds): string[] =>
  Object.keys(BY_NAME).filter((name) =>
    name === "integer" ? (kinds & NUMBER) === INTEGER : (kinds & BY_NAME[name]!) === BY_NAME[name],
  );

/** The value of the `type` keyword. */
export function typeFor(kinds: Kinds): string | string[] {
  const names = namesOf(kinds);
  return names.length === 1 ? names[0]! : names;
}

export function kindsOfValue(value: unknown): Kinds {
  if (value === null) return NULL;
  if (Number.isInteger(value)) return INTEGER;
  return Array.isArray(value) ? ARRAY : BY_NAME[typeof value]!;
}

/** The kinds that a schema may accept; it surely refuses the others. */
export function kindsOf(schema: Schema): Kinds {
  if (typeof schema === "boolean") return schema ? ALL : 0;
  let kinds = schema.type ? kindsNamed(schema.type) : ALL;
  if (indexOfReference(schema) !== undefined) kinds &= PRESENT;
  if (schema.const !== undefined) kinds &= kindsOfValue(schema.const);
  if (schema.enum) kinds &= union(schema.enum, kindsOfValue);
  if (schema.anyOf) kinds &= union(schema.anyOf, kindsOf);
  if (schema.oneOf) kinds &= union(schema.oneOf, kindsOf);
  for (const member of schema.allOf ?? []) kinds &= kindsOf(member);
  return kinds;
}

const union = <T>(items: readonly T[], kindsOfItem: (item: T) => Kinds): Kinds =>
  items.reduce((kinds, item) => kinds | kindsOfItem(item), 0);
