import type { Claim } from "../describe/definitions.js";
import { referencesIn } from "../schema/reference.js";
import type { Schema } from "../schema/schema.js";

/** Simplified schemas, with the definitions that they refer to. */
export interface Document {
  readonly roots: readonly Schema[];
  /** By the index that references hold. */
  readonly definitions: ReadonlyMap<number, Schema>;
  readonly names: ReadonlyMap<number, Claim>;
}

/** The document of some roots. `bodyOf` is asked once for each definition that they lead to. */
export function reachable(roots: Schema[], bodyOf: (index: number) => Schema, names: Document["names"]): Document {
  const definitions = new Map<number, Schema>();
  const wanted = new Set(roots.flatMap(referencesIn));
  for (const index of wanted) {
    definitions.set(index, bodyOf(index));
    for (const next of referencesIn(definitions.get(index)!)) wanted.add(next);
  }
  return { roots, definitions, names };
}
