import type { Entry } from "./entries.js";
import { isIndex, isRead, segmentAt } from "./names.js";
import type { Shape } from "./shape.js";

/** Whether the rest of a name leads through an array's indexes to a value, or to an object, which takes any name. */
export function fitsArray(shape: Shape, name: string, at: number): boolean {
  do {
    const segment = shape.takesArray ? segmentAt(name, at) : undefined;
    if (!segment || !isIndex(segment.key)) return false;
    shape = shape.item(Number(segment.key));
    at = segment.end;
  } while (!isRead(name, at) && !fitsObject(shape, name, at));
  return true;
}

const fitsObject = (shape: Shape, name: string, at: number): boolean => shape.takesObject && !!segmentAt(name, at)?.key;

const fits = (shape: Shape | undefined, name: string, at: number): boolean =>
  !!shape && (isRead(name, at) || fitsObject(shape, name, at) || fitsArray(shape, name, at));

/** Reads the key of a property from a name. Where the shape has no place for the rest of the name, all of it is the key. */
export function takeKey(entry: Entry, shape: Shape): string {
  const { name, at } = entry;
  const segment = segmentAt(name, at, shape.compoundKeys);
  entry.at = segment && fits(shape.field(segment.key), name, segment.end) ? segment.end : name.length;
  return segment ? segment.key + name.slice(segment.end, entry.at) : name.slice(at);
}

export function takeIndex(entry: Entry): string {
  const { key, end } = segmentAt(entry.name, entry.at)!;
  entry.at = end;
  return key;
}

export function groupBy(entries: readonly Entry[], take: (entry: Entry) => string): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = take(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}

/** The shape for the branch that the entries' tag names, with each tag as the rules have it: a form sends only text. */
export function branchFor(entries: readonly Entry[], shape: Shape, tags: Map<string, unknown>): Shape {
  if (!shape.tag) return shape;
  const { key, values } = shape.tag;
  const sent = entries.find(({ name, at, value }) => {
    const segment = segmentAt(name, at, shape.compoundKeys);
    return value !== undefined && segment?.key === key && isRead(name, segment.end);
  })?.value;
  const index = values.includes(sent) ? values.indexOf(sent) : values.map(String).indexOf(sent as string);
  if (index < 0) return shape;
  tags.set(key, values[index]);
  return branchFor(entries, shape.branch(index), tags);
}
