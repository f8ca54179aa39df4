import { everySchemaIn, isOpen, mapSubschemas, omit, type Keywords, type Schema } from "./schema.js";

/**
 * Stands for the definition at an index, until it is known which ones need a name. No definition accepts `null`, so
 * that one serves both the places that take it and those that do not.
 */
export const referenceTo = (index: number): Keywords => ({ $ref: index });

export const indexOfReference = (schema: Keywords): number | undefined =>
  typeof schema.$ref === "number" ? schema.$ref : undefined;

/** The index, if a schema is a reference and nothing else. */
export const indexOfBareReference = (schema: Schema): number | undefined =>
  typeof schema === "object" && Object.keys(schema).length === 1 ? indexOfReference(schema) : undefined;

export const referencesIn = (schema: Schema): number[] =>
  everySchemaIn(schema).flatMap((each) => indexOfReference(each) ?? []);

export function replaceReferences(schema: Schema, replace: (index: number) => Schema): Schema {
  if (typeof schema === "boolean") return schema;
  const mapped = mapSubschemas(schema, (subschema) => replaceReferences(subschema, replace));
  const index = indexOfReference(schema);
  if (index === undefined) return mapped;
  const [beside, replacement] = [omit(mapped, "$ref"), replace(index)];
  if (!Object.keys(beside).length) return replacement;
  // What a use says of the value goes over what the definition does.
  return isOpen(beside) && typeof replacement === "object"
    ? { ...replacement, ...beside }
    : { allOf: [beside, replacement] };
}
