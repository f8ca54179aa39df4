import { mistakeAt, type Child, type Loose, type ObjectMode, type PathSegment } from "@inv/protocol";

/** Where some rules stand among those that are being prepared. */
export interface Place {
  readonly up: Place | undefined;
  /** The part that they are for, unless they run on the same value as those above. */
  readonly key: PathSegment | undefined;
  readonly mode: ObjectMode;
  /** How many parts lie above, in the rules as they were written. */
  readonly depth: number;
}

const STRICT: ObjectMode = {};

export const ROOT: Place = { up: undefined, key: undefined, mode: STRICT, depth: 0 };

/** The place of the rules for a part. Rules that turn up during a run have no key. */
export const placeOfPart = (up: Place, key?: PathSegment): Place => ({
  up,
  key,
  mode: up.mode.forParts?.() ?? STRICT,
  depth: key === undefined ? up.depth : up.depth + 1,
});

/** The place of the rules of a combinator's child. */
export function placeOfChild(outer: Place, { part, objects }: Child): Place {
  const place = part === undefined ? outer : placeOfPart(outer, part === true ? "*" : part);
  return objects
    ? { up: place.up, key: place.key, mode: objects(place.mode) ?? place.mode, depth: place.depth }
    : place;
}

/** Whether rules mean the same in both modes. Wrappers make their modes anew, so identity says too little. */
export const isSameMode = (a: ObjectMode, b: ObjectMode): boolean => a === b || (agrees(a, b) && agrees(b, a));

function agrees(a: Loose, b: Loose): boolean {
  for (const name in a) {
    const isSame = name === "declared" && a[name] && b[name] ? agrees(a[name], b[name]) : a[name] === b[name];
    if (!isSame) return false;
  }
  return true;
}

/** Throws a `RuleError` that names the place. */
export function mistakeIn(place: Place, message: string): never {
  const path = [];
  for (let at = place; at.up; at = at.up) if (at.key !== undefined) path.unshift(at.key);
  return mistakeAt(path, message);
}
