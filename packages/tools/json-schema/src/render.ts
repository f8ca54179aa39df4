import type { Document } from "./definitions.js";
import type { Target } from "./fit-to-target.js";
import { ALL, appliesTo, kindsNamed, namesOf, NULL, PRESENT } from "./kinds.js";
import { indexOfReference } from "./reference.js";
import { mapSubschemas, omit, pick, type Keywords, type Schema } from "./schema.js";
import { toDraft07, toOpenApi } from "./older-dialects.js";

const DIALECTS: Record<Target, { $schema?: string; home: string; convert: (schema: Keywords) => Keywords }> = {
  "draft-2020-12": {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    home: "$defs",
    convert: (schema) => schema,
  },
  "draft-07": { $schema: "http://json-schema.org/draft-07/schema#", home: "definitions", convert: toDraft07 },
  "openapi-3.0": { home: "definitions", convert: toOpenApi },
};

const FIRST = ["$schema", "title", "description", "$ref", "type", "nullable"];
const LAST = ["required", "additionalProperties", "default", "$defs", "definitions"];

/** Writes simplified schemas out as one document in a dialect. */
export function render({ root, definitions }: Document, target: Target): Keywords {
  const { $schema, home, convert } = DIALECTS[target];
  // An OpenAPI schema is embedded in a larger document, so "#" would not be its root.
  const isWhole = $schema && typeof root === "object" && Object.keys(root).length === 1;
  const atRoot = isWhole ? indexOfReference(root as Keywords) : undefined;
  const named = [...definitions.keys()].filter((index) => index !== atRoot);
  const nameOf = (index: number): string => (named.length > 1 ? `node${named.indexOf(index) + 1}` : "node");

  function write(schema: Schema, keyword?: string): Schema {
    if (schema === false && (keyword === "additionalProperties" || (keyword && $schema))) return false;
    if (typeof schema === "boolean") return schema ? {} : { not: {} };
    const written = mapSubschemas(withOneType(schema), write);
    if (written.anyOf) written.anyOf = written.anyOf.flatMap(branchesOf);
    const index = indexOfReference(written);
    if (index !== undefined) written.$ref = index === atRoot ? "#" : `#/${home}/${nameOf(index)}`;
    if (written.enum?.length !== 1) return inOrder(convert(written));
    return inOrder(convert({ ...omit(written, "enum"), const: written.enum[0] }));
  }

  let document = write(atRoot === undefined ? root : definitions.get(atRoot)!) as Keywords;
  if (named.length) {
    const bodies = Object.fromEntries(named.map((index) => [nameOf(index), write(definitions.get(index)!)]));
    // Before 2019, whatever stands beside a $ref is ignored.
    if (document.$ref && home === "definitions") document = { allOf: [document] };
    document[home] = bodies;
  }
  return $schema ? { $schema, ...document } : document;
}

const branchesOf = (schema: Keywords): Schema[] =>
  schema.anyOf && Object.keys(schema).length === 1 ? schema.anyOf : [schema];

/** Leaves at most one type besides `null`, since OpenAPI takes no more and strict validators warn of more. */
function withOneType(schema: Keywords): Keywords {
  const kinds = schema.type ? kindsNamed(schema.type) : 0;
  if (namesOf(kinds & ~NULL).length < 2) return schema;
  const isTyped = (keyword: string): boolean => appliesTo(keyword) !== ALL && !keyword.startsWith("unevaluated");
  const rest = pick(schema, (keyword) => keyword !== "type" && !isTyped(keyword));
  const branches = namesOf(kinds).map((name) => ({
    type: name,
    ...pick(schema, (keyword) => isTyped(keyword) && !!(appliesTo(keyword) & kindsNamed(name))),
  }));
  const isJustPresent = kinds === PRESENT && !Object.keys(schema).some(isTyped);
  if (isJustPresent) return { ...rest, not: rest.not ? { anyOf: [rest.not, { type: "null" }] } : { type: "null" } };
  return rest.anyOf ? { ...rest, allOf: [...(rest.allOf ?? []), { anyOf: branches }] } : { ...rest, anyOf: branches };
}

function inOrder(schema: Keywords): Keywords {
  const rank = (key: string): number =>
    FIRST.includes(key) ? FIRST.indexOf(key) - FIRST.length : LAST.indexOf(key) + 1;
  return Object.fromEntries(Object.entries(schema).sort(([a], [b]) => rank(a) - rank(b)));
}
