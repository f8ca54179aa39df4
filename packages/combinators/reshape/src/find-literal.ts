import { ensure, hasPlainPrototype, kindOf, type CombinatorDefinition } from "@inv/protocol";

/** The way from some rules down to an object literal: an index into each list, or into each wrapper's children. */
export type Way = readonly number[];

/** Rules that nest deeper than this contain themselves. */
const MAX_LEVELS = 100;

/**
 * The children of a combinator that may be the shape it wraps. Those of a union or a condition are not, and neither are
 * rules whose output is dropped, as under `not`, or that a report's mode governs.
 */
function wrappedBy({ children, build, meta }: CombinatorDefinition): unknown[] {
  const flow = build?.flow?.kind;
  if (flow === "first" || flow === "choice" || meta?.transforms === false || meta?.mode) return [];
  // The other child of an `across` is a check on the whole.
  return children.slice(0, meta?.across ? 1 : undefined).map(({ rules, part }) => part === undefined && rules);
}

/** The ways to the object literals that are given the value itself, whatever it is. It stops at the second. */
export function waysToLiterals(rules: unknown, way: Way = [], found: Way[] = []): Way[] {
  ensure(way.length < MAX_LEVELS, "The rules contain themselves; for recursion, write lazy(() => rules) under a key");
  const kind = kindOf(rules);
  if (!kind && hasPlainPrototype(rules)) found.push(way);
  const inner = Array.isArray(rules) ? rules : kind === "combinator" ? wrappedBy(rules as CombinatorDefinition) : [];
  for (let index = 0; index < inner.length && found.length < 2; index++) {
    waysToLiterals(inner[index], [...way, index], found);
  }
  return found;
}
