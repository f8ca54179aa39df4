import type { Target } from "../describe/fit-to-target.js";
import { ALL, appliesTo, kindsNamed, namesOf, NULL, PRESENT } from "../schema/kinds.js";
import { indexOfBareReference, indexOfReference, referencesIn } from "../schema/reference.js";
import { mapSubschemas, omit, pick, type Keywords, type Schema } from "../schema/schema.js";
import type { Document } from "./document.js";
import { toDraft07, toOpenApi } from "./older-dialects.js";

interface Dialect {
  /** An OpenAPI schema has none, since it is part of a larger document. */
  readonly $schema?: string;
  /** The keyword that holds definitions. */
  readonly home: string;
  readonly convert?: (schema: Keywords) => Keywords;
}

const DIALECTS: Record<Target, Dialect> = {
  "draft-2020-12": { $schema: "https://json-schema.org/draft/2020-12/schema", home: "$defs" },
  "draft-07": { $schema: "http://json-schema.org/draft-07/schema#", home: "definitions", convert: toDraft07 },
  "openapi-3.0": { home: "definitions", convert: toOpenApi },
  "openapi-3.1": { home: "$defs" },
};

const FIRST = ["$schema", "title", "description", "$ref", "type", "nullable"];
const LAST = ["required", "additionalProperties", "default", "$defs", "definitions"];

export const isTarget = (name: unknown): name is Target => typeof name === "string" && Object.hasOwn(DIALECTS, name);

export const standsAlone = (target: Target): boolean => !!DIALECTS[target].$schema;

/** Writes a document with one root as a schema that holds its definitions. */
export function renderSchema(document: Document, target: Target): Keywords {
  const { $schema, home } = DIALECTS[target];
  const { roots, definitions } = document;
  const whole = indexOfBareReference(roots[0]!);
  // In a larger document, "#" would not be this schema.
  const isAtRoot = whole !== undefined && ($schema || ![...definitions.values()].flatMap(referencesIn).includes(whole));
  const names = namesIn(document, isAtRoot ? whole : undefined);
  const write = writerFor(target, (index) => (names.has(index) ? `#/${home}/${names.get(index)}` : "#"));

  let schema = write(isAtRoot ? definitions.get(whole)! : roots[0]!);
  if (names.size) {
    // Before 2019, whatever stands beside a $ref is ignored.
    if (schema.$ref && home === "definitions") schema = { allOf: [schema] };
    schema[home] = Object.fromEntries([...names].map(([index, name]) => [name, write(definitions.get(index)!)]));
  }
  return $schema ? { $schema, ...schema } : schema;
}

/** Writes the definitions of a document by name, for an OpenAPI document's components or a schema's definitions. */
export function renderDefinitions(document: Document, target: Target): Record<string, Keywords> {
  const home = standsAlone(target) ? DIALECTS[target].home : "components/schemas";
  const names = namesIn(document);
  const write = writerFor(target, (index) => `#/${home}/${names.get(index)}`);
  return Object.fromEntries([...names].map(([index, name]) => [name, write(document.definitions.get(index)!)]));
}

/** A definition without a name of its own is `node`, or one of `node1`, `node2` and so on. */
function namesIn({ definitions, names }: Document, except?: number): Map<number, string> {
  const indexes = [...definitions.keys()].filter((index) => index !== except);
  const taken = new Set([...names.values()].map(({ name }) => name));
  let count = indexes.filter((index) => !names.has(index)).length > 1 ? 1 : 0;
  const freeName = (): string => {
    const name = `node${count++ || ""}`;
    return taken.has(name) ? freeName() : name;
  };
  return new Map(indexes.map((index) => [index, names.get(index)?.name ?? freeName()]));
}

function writerFor(target: Target, addressOf: (index: number) => string): (schema: Schema) => Keywords {
  const { convert = (schema: Keywords) => schema } = DIALECTS[target];
  function write(schema: Schema, keyword?: string): Schema {
    if (schema === false && keyword && (keyword === "additionalProperties" || target !== "openapi-3.0")) return false;
    if (typeof schema === "boolean") return schema ? {} : { not: {} };
    const written = mapSubschemas(withOneType(schema), write);
    if (written.anyOf) written.anyOf = written.anyOf.flatMap(branchesOf);
    const index = indexOfReference(written);
    if (index !== undefined) written.$ref = addressOf(index);
    if (written.enum?.length !== 1) return inOrder(convert(written));
    return inOrder(convert({ ...omit(written, "enum"), const: written.enum[0] }));
  }
  return (schema) => write(schema) as Keywords;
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
