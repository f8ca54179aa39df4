import { indexOfReference, referencesIn } from "./reference.js";
import { everySchemaIn, mapSubschemas, omit, type Keywords, type Schema } from "./schema.js";

/** Stands for a condition that no keyword expresses. It is a keyword, so that it lives through a marker's `jsonSchema`. */
export const GAP: Keywords = { $gap: true };

/** Keywords with which a subschema that accepts more may make the whole accept more or less, and those that go with them. */
const TWO_SIDED = [["oneOf"], ["if", "then", "else"], ["maxContains", "contains", "minContains"]];

/**
 * Closes every gap so that the definitions accept at least what the rules do: a gap accepts everything, but under
 * `not` it accepts nothing.
 */
export function closeGaps(definitions: readonly Schema[]): Schema[] {
  const inexact = findInexact(definitions);
  const isGap = (schema: Keywords): boolean => schema.$gap || inexact.has(indexOfReference(schema)!);
  const hasGap = (schema: Schema): boolean => everySchemaIn(schema).some(isGap);

  function close(schema: Schema, widen: boolean): Schema {
    if (typeof schema === "boolean") return schema;
    const doubtful = [
      ...TWO_SIDED.filter(
        (group) => group[0]! in schema && hasGap(Object.fromEntries(group.map((key) => [key, schema[key]]))),
      ).flat(),
      ...["unevaluatedProperties", "unevaluatedItems"].filter((keyword) => keyword in schema && hasGap(schema)),
    ];
    if (!widen && (isGap(schema) || doubtful.length)) return false;
    return mapSubschemas(omit(schema, "$gap", ...doubtful), (subschema, keyword) =>
      close(subschema, keyword === "not" ? !widen : widen),
    );
  }

  return definitions.map((schema) => close(schema, true));
}

/** The definitions that hold a gap, or lead to one. */
function findInexact(definitions: readonly Schema[]): Set<number> {
  const users = definitions.map((): number[] => []);
  definitions.forEach((schema, user) => referencesIn(schema).forEach((used) => users[used]!.push(user)));
  const indexes = [...definitions.keys()];
  const inexact = new Set(indexes.filter((index) => everySchemaIn(definitions[index]!).some(({ $gap }) => $gap)));
  for (const found of inexact) for (const user of users[found]!) inexact.add(user);
  return inexact;
}
