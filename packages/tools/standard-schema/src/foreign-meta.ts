import type { JsonSchema, Meta } from "@inv/protocol";
import { inlineReferences } from "./inline-references.js";
import type { StandardSchema } from "./spec.js";

type Side = "input" | "output";
type Standard = StandardSchema["~standard"] & {
  readonly jsonSchema?: Record<Side, (request: { target: string }) => JsonSchema>;
};

function schemaOf(standard: Standard, side: Side): JsonSchema | undefined {
  try {
    return inlineReferences(standard.jsonSchema![side]({ target: "draft-2020-12" }));
  } catch {
    // That is how a library says that it cannot express the schema.
    return undefined;
  }
}

/** A JSON Schema does not say whether its root may be absent, so the schema itself is asked. */
function fateOf(standard: Standard, missing: null | undefined): "fails" | "stays" | "fills" | undefined {
  try {
    const result = standard.validate(missing);
    if ("then" in result) return void result.then(undefined, () => {});
    if (result.issues) return "fails";
    if (result.value === missing) return "stays";
    return result.value === undefined || result.value === null ? undefined : "fills";
  } catch {
    return undefined;
  }
}

function refusesNull(schema: JsonSchema | undefined): boolean {
  if (typeof schema !== "object") return schema === false;
  if (schema.type) return ![schema.type].flat().includes("null");
  const { allOf, anyOf, oneOf } = schema as Record<string, JsonSchema[] | undefined>;
  return !!(allOf?.some(refusesNull) || (anyOf ?? oneOf)?.every(refusesNull));
}

/** What the exporter may learn from a schema that offers Standard JSON Schema. Nothing is asked until it looks. */
export function metaFor(standard: Standard): Meta {
  if (!("jsonSchema" in standard)) return { transforms: true };
  let removes: boolean | undefined;
  return {
    transforms: true,
    reads: () => schemaOf(standard, "input"),
    output: () => schemaOf(standard, "output"),
    whenMissing: (missing) => fateOf(standard, missing),
    get removes() {
      return (removes ??=
        !refusesNull(schemaOf(standard, "output")) || (fateOf(standard, undefined) ?? "stays") === "stays");
    },
  };
}
