import type { ValidationError } from "@inv/protocol";
import { addTo } from "../add-to.js";
import { childrenOf, isObject, type Run } from "./run.js";

/**
 * Finds the keys of the parts that a combinator checked without naming them, as one that uses `annotateErrors` does.
 * `errors` are those that it reported, and `here` is the length of its path.
 */
export function locateParts(run: Run, errors: readonly ValidationError[], here: number): void {
  const parts = childrenOf(run).filter(({ place }) => place !== run.place);
  // The copies of an error share its params, so these show where the combinator moved it.
  const moved = new Map(errors.map((error) => [error.params, error.path]));
  for (const { place, error } of parts) {
    const path = !place.segments && error && moved.get(error.params);
    if (path) place.segments = path.slice(here, path.length - (error.path.length - here));
  }
  if (isObject(run.input)) locateByValue(parts, run.input);
}

/** A part that passed leaves no error to follow, so look for it among the container's own values. */
function locateByValue(parts: readonly Run[], container: Record<PropertyKey, unknown>): void {
  const taken = new Set(parts.map(({ place }) => place.segments?.[0]));
  const keys = Array.isArray(container) ? [...container.keys()] : Object.keys(container);
  const freeKeys = groupBy<PropertyKey>(
    keys.filter((key) => !taken.has(key)),
    (key) => container[key],
  );
  const unnamed = groupBy(
    parts.filter(({ place }) => !place.segments),
    (part) => part.input,
  );
  for (const [value, alike] of unnamed) {
    const candidates = freeKeys.get(value);
    // With more or fewer keys than parts, any pairing would be a guess.
    if (candidates?.length === alike.length)
      alike.forEach(({ place }, index) => (place.segments = [candidates[index]!]));
  }
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): Map<unknown, T[]> {
  const groups = new Map<unknown, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}
