// The subset of JSON Schema that the strict modes of language models take.
import { mistakeAt } from "@inv/protocol";
import type { Path } from "../plans/plans.js";
import { acceptsNull } from "../schema/fold-null.js";
import { ARRAY, kindsOf, OBJECT, PRESENT } from "../schema/kinds.js";
import { indexOfBareReference, indexOfReference } from "../schema/reference.js";
import { annotationsIn, distinct, isOpen, itemSchemas, mapValues, omit, pick } from "../schema/schema.js";
import type { Keywords, Schema } from "../schema/schema.js";
import { simplify } from "../schema/simplify.js";
import { reachable, type Document } from "./document.js";

/** The keywords that strict modes take, of those that hold no schema. The rules still check what is dropped. */
const KEYWORDS =
  "title description examples deprecated type enum pattern minLength maxLength minItems maxItems " +
  "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf";
const FORMATS = "date-time time date duration email hostname ipv4 ipv6 uuid";

const refuse = (path: Path, what: string, mend: string): never =>
  mistakeAt(path, `A strict schema cannot express ${what}; ${mend}`);

/** Closes every object and requires every key. `paths` says where each root stands, and `isTool` that it must be one object. */
export function toStrict({ roots, definitions, names }: Document, paths: readonly Path[], isTool: boolean): Document {
  const keywords = KEYWORDS.split(" ");
  const bodies = new Map<number, Schema>();

  function visit(given: Schema, path: Path): Keywords {
    const schema = inOnePiece(given);
    if (schema === false) return refuse(path, "rules that no value passes", "check that they agree with each other");
    if (schema === true) return refuseUntyped(path);
    const kept = pick(schema, (keyword) => keywords.includes(keyword));
    // A model must send every key, which a default object need not have.
    if ("default" in schema && (typeof schema.default !== "object" || schema.default?.length === 0)) {
      kept.default = schema.default;
    }

    const index = indexOfReference(schema);
    if (index !== undefined) {
      if (!bodies.has(index)) bodies.set(index, true).set(index, visit(definitions.get(index)!, path));
      // Nothing may stand beside a reference.
      return Object.keys(kept).length ? { ...annotationsIn(kept), anyOf: [{ $ref: index }] } : { $ref: index };
    }
    const union: Schema[] | undefined = schema.properties ? undefined : (schema.anyOf ?? schema.oneOf);
    if (union) {
      const beside = omit(schema, "anyOf", "oneOf", ...Object.keys(annotationsIn(schema)));
      const branches = union.map((branch) => (isOpen(beside) ? branch : simplify({ allOf: [branch, beside] })));
      return { ...annotationsIn(kept), anyOf: branches.filter(Boolean).map((branch) => visit(branch, path)) };
    }

    const kinds = kindsOf(schema);
    if ((kinds & PRESENT) === PRESENT) refuseUntyped(path);
    if (schema.format === "binary") refuse(path, "a file", "take a URL or Base64 text instead");
    if (FORMATS.split(" ").includes(schema.format)) kept.format = schema.format;
    if (schema.enum) return kept;
    if (kinds & ARRAY) Object.assign(kept, itemsOf(schema, path));
    return kinds & OBJECT ? { ...kept, ...propertiesOf(schema, path) } : kept;
  }

  function itemsOf(schema: Keywords, path: Path): Keywords {
    const { prefixItems = [], items } = schema;
    const [only = { type: "null" }, other] = distinct(itemSchemas(schema));
    if (other !== undefined) refuse(path, "a tuple of different items", "use an object with a key for each");
    if (only === true) refuse(path, "an array of any items", "add arrayOf(rules), or isString if it is text");
    return { items: visit(only, [...path, "*"]), ...(items === false && { maxItems: prefixItems.length }) };
  }

  function propertiesOf(schema: Keywords, path: Path): Keywords {
    if (!schema.properties && schema.additionalProperties !== false) {
      refuse(path, "a dictionary", "declare its keys, or use an array of { key, value }");
    }
    const required = new Set<string>(schema.required);
    const possible = pick(schema.properties ?? {}, (key) => schema.properties[key] !== false || required.has(key));
    const properties = mapValues<Schema, Schema>(possible, (property, key) => {
      if (!required.has(key) && !acceptsNull(property)) {
        refuse([...path, key], "an optional key that refuses null", "let it take null, or make it required");
      }
      return visit(property, [...path, key]);
    });
    return { properties, required: Object.keys(properties), additionalProperties: false };
  }

  const strict = roots.map((root, index) => visit(root, paths[index]!));
  if (isTool) {
    const root = (bodies.get(indexOfBareReference(strict[0]!)!) ?? strict[0]) as Keywords;
    const what = root.anyOf ? "a union at the root" : "a root that is not an object";
    if (root.type !== "object") refuse([], what, "put it under a key, as in { value: [required, rules] }");
  }
  return reachable(strict, (index) => bodies.get(index)!, names);
}

const refuseUntyped = (path: Path): never =>
  refuse(path, "a value of any type", "put a rule for its type first, such as isString");

/** Joins the members of `allOf` as far as they go together. Their titles are what kept most of them apart. */
function inOnePiece(schema: Schema): Schema {
  if (typeof schema === "boolean" || !schema.allOf) return schema;
  const untitled = (piece: Schema): Schema =>
    typeof piece === "boolean" ? piece : { ...omit(piece, "title", "description"), allOf: piece.allOf?.map(untitled) };
  const joined = simplify({ ...schema, allOf: schema.allOf.map(untitled) });
  return typeof joined === "boolean" ? joined : omit(joined, "allOf");
}
