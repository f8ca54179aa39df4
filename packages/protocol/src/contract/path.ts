import { printable } from "../text/printable.js";

/** A step in a path that is not a real property. It prints in parentheses. */
export interface VirtualProperty {
  readonly version: number;
  readonly name: string;
}

export type PathSegment = PropertyKey | VirtualProperty;

/** One segment as text: a key as it is, a virtual property as `(name)`. */
export const segmentName = (segment: PathSegment): string =>
  typeof segment === "object" ? `(${segment.name})` : String(segment);

/** A combinator may make its virtual properties anew each time, so those compare by name. */
export const isSameSegment = (a: PathSegment, b: PathSegment): boolean =>
  a === b || (typeof a === "object" && typeof b === "object" && a.name === b.name);

/**
 * A path on one line.
 * @example formatPath(["a", 0, virtualProperty("value")]) // a -> 0 -> (value)
 */
export const formatPath = (path: readonly PathSegment[]): string =>
  path.length ? path.map((segment) => printable(segmentName(segment))).join(" -> ") : "(root)";
