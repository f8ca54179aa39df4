import { mapValues, omit, type Keywords } from "../schema/schema.js";

/** Rewrites the keywords of one schema, whose subschemas are rewritten already, for draft-07. */
export function toDraft07(schema: Keywords): Keywords {
  const { prefixItems, dependentRequired, dependentSchemas, ...written } = isolatingReference(schema);
  if (prefixItems) {
    if ("items" in written) written.additionalItems = written.items;
    written.items = prefixItems;
  }
  if (dependentRequired || dependentSchemas) {
    const both = mapValues<unknown, unknown>(dependentSchemas ?? {}, (dependent, key) =>
      Object.hasOwn(dependentRequired ?? {}, key)
        ? { required: dependentRequired[key], allOf: [dependent] }
        : dependent,
    );
    written.dependencies = { ...dependentRequired, ...both };
  }
  return written;
}

/** The same for OpenAPI 3.0, whose schemas descend from draft-04. */
export function toOpenApi(schema: Keywords): Keywords {
  const written = omit(
    isolatingReference(schema),
    "const",
    "examples",
    "$comment",
    "contentEncoding",
    "contentMediaType",
  );
  if ("const" in schema) written.enum = [schema.const];
  if (schema.examples?.length) written.example = schema.examples[0];
  if ("exclusiveMinimum" in schema)
    Object.assign(written, { minimum: schema.exclusiveMinimum, exclusiveMinimum: true });
  if ("exclusiveMaximum" in schema)
    Object.assign(written, { maximum: schema.exclusiveMaximum, exclusiveMaximum: true });

  const types: string[] = [schema.type ?? []].flat();
  if (types.includes("null")) {
    // `nullable` counts only beside a type, so `null` alone needs one that its `enum` then rules out.
    const type = types.find((name) => name !== "null");
    Object.assign(written, { type: type ?? "object", nullable: true }, type ? {} : { enum: [null] });
  }
  if (written.type === "array") written.items ??= {};
  return written;
}

/** Before 2019, whatever stands beside a `$ref` is ignored. */
function isolatingReference(schema: Keywords): Keywords {
  const { $ref, ...rest } = schema;
  return $ref && Object.keys(rest).length ? { ...rest, allOf: [{ $ref }, ...(rest.allOf ?? [])] } : schema;
}
