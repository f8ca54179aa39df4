import { ALL, kindsNamed, kindsOf, NULL, typeFor } from "./kinds.js";
import { annotationsIn, constraintsIn, isOpen, omit, type Keywords, type Schema } from "./schema.js";

const refusesNull = (schema: Schema): boolean => !(kindsOf(schema) & NULL);

/** Whether a simplified schema surely accepts `null`. */
export const acceptsNull = (schema: Schema): boolean =>
  typeof schema === "boolean"
    ? schema
    : !refusesNull(schema) && restAcceptsNull(schema) && (schema.anyOf?.some(acceptsNull) ?? true);

/** Asks the keywords other than `type`, `enum` and `anyOf`. */
const restAcceptsNull = (schema: Keywords): boolean =>
  !["$ref", "oneOf", "if"].some((keyword) => keyword in schema) &&
  (schema.allOf?.every(acceptsNull) ?? true) &&
  refusesNull(schema.not ?? false);

/** A simplified schema that accepts `null` as well, with no `anyOf` around it where its own keywords can say so. */
export function orNull(schema: Keywords): Keywords {
  if (isOpen(schema) || acceptsNull(schema)) return schema;
  if (!restAcceptsNull(schema)) {
    return { ...annotationsIn(schema), anyOf: [constraintsIn(schema), { type: "null" }] };
  }
  const folded = omit(schema, "type");
  const kinds = schema.type ? kindsNamed(schema.type) | NULL : ALL;
  if (kinds !== ALL) folded.type = typeFor(kinds);
  if (schema.enum && !schema.enum.includes(null)) folded.enum = [...schema.enum, null];
  if (schema.anyOf && !schema.anyOf.some(acceptsNull)) folded.anyOf = [...schema.anyOf, { type: "null" }];
  return folded;
}
