// Some consumers close every schema of the type "object" that they meet, so that it refuses the keys it does not list.
// An object that is described in pieces then fits no value. Nothing here changes a verdict.
import { acceptsNull } from "../schema/fold-null.js";
import { kindsNamed, kindsOf, NULL, OBJECT } from "../schema/kinds.js";
import { indexOfBareReference, indexOfReference, referencesIn, referenceTo } from "../schema/reference.js";
import { annotationsIn, constraintsIn, isOpen, isSame, mapSubschemas, omit } from "../schema/schema.js";
import type { Keywords, Schema } from "../schema/schema.js";
import { simplify } from "../schema/simplify.js";
import { reachable, type Document } from "./document.js";

const isForObjects = (schema: Keywords): boolean => !!schema.type && (kindsNamed(schema.type) & ~NULL) === OBJECT;

const both = (a: Schema, b: Schema): Schema => simplify({ allOf: [a, b] });

/**
 * Moves what stands beside a union of objects into each branch, and joins what stands beside a reference to an object
 * with its definition. With `everything`, it does so for other types too.
 */
export function joinPieces(document: Document, everything: boolean): Document {
  const bodies = new Map(document.definitions);
  const names = new Map(document.names);
  const joined = new Map<string, Schema>();

  const hasTag = (branch: Keywords): boolean =>
    kindsOf(branch) === NULL || Object.values<Keywords>(branch.properties ?? {}).some((key) => key.enum?.length === 1);

  function visit(schema: Schema): Schema {
    if (typeof schema === "boolean") return schema;
    const index = indexOfReference(schema);
    const beside = omit(constraintsIn(schema), index === undefined ? "anyOf" : "$ref");
    const isObject = isForObjects(schema) || (index !== undefined && kindsOf(bodies.get(index)!) === OBJECT);
    if (isOpen(beside) || !(everything || isObject)) return mapSubschemas(schema, visit);
    const annotated = (whole: Schema): Schema => whole && { ...(whole as Keywords), ...annotationsIn(schema) };
    if (index !== undefined) return annotated(joinedWith(index, beside));
    // A union beside properties mostly narrows them, as "one of these keys" does, and would repeat them all.
    if (!schema.anyOf || (schema.properties && !schema.anyOf.every(hasTag)))
      return untyped(mapSubschemas(schema, visit));
    const anyOf = (schema.anyOf as Schema[]).map((branch) => visit(both(branch, beside))).filter(Boolean);
    return annotated(anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? false));
  }

  function joinedWith(index: number, beside: Keywords): Schema {
    const key = JSON.stringify([index, beside]);
    if (joined.has(key)) return joined.get(key)!;
    const body = bodies.get(index)!;
    const whole = both(body, beside);
    if (isSame(whole, both(body, true))) return referenceTo(index);
    const claim = names.get(index);
    // Rules that stand only as a branch have the tag in them wherever they are used.
    const isBranch = !!claim?.mode.declared;
    if (!isBranch && !referencesIn(whole).length) return visit(whole);
    const own = -1 - joined.size;
    joined.set(key, referenceTo(own));
    bodies.set(own, whole);
    if (isBranch) names.set(own, claim).delete(index);
    return referenceTo(own);
  }

  return reachable(document.roots.map(visit), (index) => visit(bodies.get(index)!), names);
}

/** Takes the type off the pieces that narrow an object, since the object has it. */
function untyped(schema: Keywords, kinds = schema.properties && isForObjects(schema) ? kindsOf(schema) : 0): Keywords {
  if (!kinds) return schema;
  return mapSubschemas(schema, (piece, keyword) => {
    if (typeof piece === "boolean" || !["allOf", "anyOf", "oneOf"].includes(keyword)) return piece;
    const isImplied = !(kinds & ~kindsOf(piece)) || (keyword === "anyOf" && schema.anyOf.some(acceptsNull));
    if (!isImplied || "additionalProperties" in piece) return piece;
    return untyped(isForObjects(piece) ? omit(piece, "type") : piece, kinds);
  });
}

/**
 * Says at the root that it is an object, where only its branches or its definition do, since tool protocols look there.
 * With `listsKeys`, a union also lists the keys of its branches, so that closing it refuses nothing more.
 */
export function typeRoot({ roots, definitions, names }: Document, listsKeys: boolean): Document {
  const leavesOf = (schema: Schema, seen = new Set<Schema>()): Schema[] => {
    if (seen.has(schema)) return [];
    seen.add(schema);
    if (typeof schema === "boolean" || schema.type) return [schema];
    const index = indexOfReference(schema);
    const below: Schema[] | undefined = index === undefined ? schema.anyOf : [definitions.get(index)!];
    return below?.flatMap((each) => leavesOf(each, seen)) ?? [schema];
  };
  const typed = (schema: Schema): Schema => {
    const leaves = leavesOf(schema) as Keywords[];
    if (typeof schema === "boolean" || schema.type || leaves.some((leaf) => kindsOf(leaf) !== OBJECT)) return schema;
    const index = indexOfReference(schema);
    if (index !== undefined) return typed({ ...(definitions.get(index) as Keywords), ...omit(schema, "$ref") });
    const keys = listsKeys ? leaves.flatMap((leaf) => Object.keys(leaf.properties ?? {})) : [];
    const properties = keys.length ? { properties: Object.fromEntries(keys.map((key) => [key, true])) } : {};
    return { type: "object", ...properties, ...schema };
  };
  const whole = indexOfBareReference(roots[0]!);
  const body = whole === undefined ? roots[0]! : definitions.get(whole)!;
  const root = typed(body);
  // A union that recurs stays bare where it is used.
  return reachable([root === body ? roots[0]! : root], (index) => definitions.get(index)!, names);
}
