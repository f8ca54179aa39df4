import type { ValidationError } from "@inv/protocol";
import { isObject, type Run } from "./run.js";

/**
 * Finds the keys of the parts that a combinator checked without naming them, as one that uses `annotateErrors` does.
 * `errors` are those that it reported.
 */
export function locateParts(run: Run, errors: readonly ValidationError[]): void {
  const unnamed = run.children.filter((part) => !part.segments);
  const here = run.place.pathLength;
  // The copies of an error share its params, so these show where the combinator moved it.
  const moved = new Map(errors.map((error) => [error.params, error.path]));
  for (const part of unnamed) {
    const path = part.error && moved.get(part.error.params);
    if (path) part.segments = path.slice(here, path.length - (part.error!.path.length - here));
  }
  if (isObject(run.input)) locateByValue(run, run.input);
}

/** A part that passed leaves no error to follow, so look for it among the container's own values. */
function locateByValue({ children }: Run, container: Record<PropertyKey, unknown>): void {
  const taken = new Set(children.map(({ segments }) => segments?.[0]));
  const keys = Array.isArray(container) ? [...container.keys()] : Object.keys(container);
  const freeKeys = groupBy<PropertyKey>(
    keys.filter((key) => !taken.has(key)),
    (key) => container[key],
  );
  const unnamed = groupBy(
    children.filter((part) => !part.segments),
    (part) => part.input,
  );
  for (const [value, parts] of unnamed) {
    const candidates = freeKeys.get(value);
    // With more or fewer keys than parts, any pairing would be a guess.
    if (candidates?.length === parts.length) parts.forEach((part, index) => (part.segments = [candidates[index]!]));
  }
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): Map<unknown, T[]> {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
