import { writeProperty, type Loose } from "@inv/protocol";

export type Keywords = Record<string, Loose>;

/** A schema in the 2020-12 dialect. None is ever changed, so they may share parts. */
export type Schema = boolean | Keywords;

const HOLD_ONE = [
  "not",
  "if",
  "then",
  "else",
  "items",
  "contains",
  "unevaluatedItems",
  "additionalProperties",
  "propertyNames",
  "unevaluatedProperties",
];
export const HOLD_LIST = ["allOf", "anyOf", "oneOf", "prefixItems"];
const HOLD_MAP = ["properties", "patternProperties", "dependentSchemas"];

const ANNOTATIONS = ["title", "description", "default", "examples", "deprecated", "readOnly", "writeOnly", "$comment"];

/** Whether a keyword has no say in the verdict. */
export const isAnnotation = (keyword: string): boolean => ANNOTATIONS.includes(keyword) || keyword.startsWith("x-");

/** Whether a schema, once simplified, accepts everything. */
export const isOpen = (schema: Schema): boolean =>
  typeof schema === "boolean" ? schema : Object.keys(schema).every(isAnnotation);

/** Whether a schema has a keyword that reads every keyword beside it, so that none may move in or out. */
export const isSealed = (schema: Keywords): boolean =>
  "unevaluatedProperties" in schema || "unevaluatedItems" in schema;

/** The schemas that the items of an array may have. */
export function itemSchemas({ prefixItems = [], items = true, maxItems }: Keywords): Schema[] {
  const isClosed = items === false || maxItems <= prefixItems.length;
  return isClosed ? prefixItems : [...prefixItems, items];
}

// `mapValues` and `pick` loop, since `Object.entries` and `fromEntries` would be most of what an export costs.

export function mapValues<T, U>(object: Record<string, T>, map: (value: T, key: string) => U): Record<string, U> {
  const mapped = {};
  for (const key of Object.keys(object)) writeProperty(mapped, key, map(object[key]!, key));
  return mapped;
}

export function pick(schema: Keywords, keep: (keyword: string) => boolean): Keywords {
  const kept = {};
  for (const keyword of Object.keys(schema)) if (keep(keyword)) writeProperty(kept, keyword, schema[keyword]);
  return kept;
}

export const omit = (schema: Keywords, ...keywords: string[]): Keywords =>
  pick(schema, (keyword) => !keywords.includes(keyword));

export const annotationsIn = (schema: Keywords): Keywords => pick(schema, isAnnotation);

export const constraintsIn = (schema: Keywords): Keywords => pick(schema, (keyword) => !isAnnotation(keyword));

/** A copy in which `map` has replaced each direct subschema. */
export const mapSubschemas = (schema: Keywords, map: (subschema: Schema, keyword: string) => Schema): Keywords =>
  mapValues(
    pick(schema, (keyword) => schema[keyword] !== undefined),
    (value: Loose, keyword) => {
      const each = (subschema: Schema): Schema => map(subschema, keyword);
      if (HOLD_ONE.includes(keyword)) return each(value);
      if (HOLD_LIST.includes(keyword)) return value.map(each);
      return HOLD_MAP.includes(keyword) ? mapValues(value, each) : value;
    },
  );

/** A schema and all the schemas in it that are not booleans. */
export function everySchemaIn(schema: Schema, found: Keywords[] = []): Keywords[] {
  if (typeof schema === "boolean") return found;
  found.push(schema);
  mapSubschemas(schema, (subschema) => (everySchemaIn(subschema, found), subschema));
  return found;
}

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const distinct = <T>(values: readonly T[]): T[] => [
  ...new Map(values.map((value) => [JSON.stringify(value), value])).values(),
];
