import type { PathSegment } from "@inv/protocol";

/** A field before errors are put on it. One with `parts` is an object or an array; any other is a leaf. */
export interface Field {
  readonly value: unknown;
  /** `value` is what rules gave, and not just what the model holds. */
  readonly isOutput: boolean;
  readonly isRequired: boolean;
  readonly parts: Parts | undefined;
}

export type Parts = ReadonlyMap<string | symbol, Field>;

/**
 * The names of the fields along a path. `(value)` is the entry that it follows, and no other virtual property is a
 * field: `undefined` stands in its place.
 */
export const namesAlong = (path: readonly PathSegment[]): (string | symbol | undefined)[] =>
  path
    .filter((segment) => typeof segment !== "object" || segment.name !== "value")
    .map((segment) => (typeof segment === "object" ? undefined : nameOf(segment)));

export const nameOf = (key: PropertyKey): string | symbol => (typeof key === "number" ? `item${key}` : key);

/** Joins what two rules say of one object. Of alternatives, a field is required only if both require it. */
export function joinParts(a: Parts | undefined, b: Parts | undefined, areAlternatives = false): Parts | undefined {
  if (a === b) return a;
  if (!areAlternatives && !(a && b)) return a ?? b;
  const joined = new Map<string | symbol, Field>();
  for (const name of new Set([...(a?.keys() ?? []), ...(b?.keys() ?? [])])) {
    joined.set(name, joinFields(a?.get(name), b?.get(name), areAlternatives));
  }
  return joined;
}

export function joinFields(a: Field | undefined, b: Field | undefined, areAlternatives = false): Field {
  if (!areAlternatives && !(a && b)) return (a ?? b)!;
  const { value, isOutput } = b?.isOutput || !a ? b! : a;
  const isRequired = areAlternatives ? a?.isRequired && b?.isRequired : a?.isRequired || b?.isRequired;
  return { value, isOutput, isRequired: !!isRequired, parts: joinParts(a?.parts, b?.parts, areAlternatives) };
}
