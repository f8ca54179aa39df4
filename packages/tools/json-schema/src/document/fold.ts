import type { Claim, Definitions } from "../describe/definitions.js";
import { closeGaps } from "../schema/gaps.js";
import { indexOfBareReference, referencesIn, referenceTo, replaceReferences } from "../schema/reference.js";
import type { Keywords, Schema } from "../schema/schema.js";
import { simplify } from "../schema/simplify.js";
import { settleClaims } from "./claims.js";
import { reachable, type Document } from "./document.js";

/** Makes one of definitions that are alike, and writes out in place those that need no name. */
export function foldDefinitions(given: readonly Schema[], { schemas, claims, large }: Definitions): Document {
  const closed = closeGaps([...schemas, ...given]);
  const simplified = closed.slice(0, schemas.length).map((schema) => simplify(schema));
  const standsFor = findAlike(simplified, claims);
  const redirect = (schema: Schema): Schema => replaceReferences(schema, (index) => referenceTo(standsFor[index]!));
  const bodies = simplified.map(redirect);
  const roots = closed.slice(schemas.length).map(redirect);

  const names = settleClaims(claims, standsFor);
  const kept = findKept(roots, bodies, [...names.keys(), ...[...large].map((index) => standsFor[index]!)]);
  const expand = (schema: Schema): Schema =>
    replaceReferences(schema, (index) => (kept.has(index) ? referenceTo(index) : expand(bodies[index]!)));
  const finish = (schema: Schema): Schema => simplify(expand(schema));
  return reachable(roots.map(finish), (index) => finish(bodies[index]!), names);
}

/** For each definition, the first that means the same and claims the same name. All start out alike, and are split until none differ. */
function findAlike(definitions: readonly Schema[], claims: ReadonlyMap<number, Claim>): number[] {
  const nameOf = (index: number): string => claims.get(index)?.name ?? "";
  const follow = (index: number): number => {
    const next = indexOfBareReference(definitions[index]!);
    const target = next === undefined ? index : follow(next);
    return claims.has(index) && nameOf(target) !== nameOf(index) ? index : target;
  };
  const targets = definitions.map((_, index) => follow(index));
  let standsFor = targets.map(() => 0);
  for (let count = 0; ;) {
    const firsts = new Map<string, number>();
    const previous = standsFor;
    standsFor = targets.map((target) => {
      const body = replaceReferences(definitions[target]!, (index) => referenceTo(previous[index]!));
      const text = JSON.stringify([nameOf(target), body]);
      if (!firsts.has(text)) firsts.set(text, target);
      return firsts.get(text)!;
    });
    if (firsts.size === count) return standsFor;
    count = firsts.size;
  }
}

/** Adds to `pinned` the definitions at which a cycle closes, and those that lead to one and are too big to write twice. */
function findKept(roots: readonly Schema[], bodies: readonly Schema[], pinned: readonly number[]): Set<number> {
  const kept = new Set(pinned);
  const states = new Map<number, "open" | "recursive" | "finite">(pinned.map((index) => [index, "finite"]));
  const isBig = (body: Schema): boolean => referencesIn(body).length > 1 || !!(body as Keywords).properties;
  const visit = (index: number): boolean => {
    const state = states.get(index);
    if (!state) {
      states.set(index, "open");
      states.set(index, referencesIn(bodies[index]!).map(visit).includes(true) ? "recursive" : "finite");
    } else if (state === "open" || (state === "recursive" && isBig(bodies[index]!))) kept.add(index);
    return states.get(index) !== "finite";
  };
  [...roots, ...[...kept].map((index) => bodies[index]!)].flatMap(referencesIn).forEach(visit);
  return kept;
}
