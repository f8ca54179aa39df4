import type { PathSegment } from "@inv/protocol";

export type Name = string | symbol;

export const nameOf = (key: PropertyKey): Name => (typeof key === "number" ? `item${key}` : key);

/**
 * The names of the fields along a path. `(value)` is the entry that it follows, and no other virtual property is a
 * field: `undefined` stands in its place.
 */
export const namesAlong = (path: readonly PathSegment[]): (Name | undefined)[] =>
  path
    .filter((segment) => typeof segment !== "object" || segment.name !== "value")
    .map((segment) => (typeof segment === "object" ? undefined : nameOf(segment)));
