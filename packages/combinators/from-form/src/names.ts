/** One step of a name such as `lines[0].sku`, and where the next begins. The key of `[]` is empty. */
export interface Segment {
  readonly key: string;
  readonly end: number;
}

const endsAt = (name: string, at: number): boolean => at === name.length || name[at] === "." || name[at] === "[";

/**
 * The segment that begins at `at`, or `undefined` if the name is malformed there. A key in `whole` is not split at its
 * own dots and brackets.
 */
export function segmentAt(name: string, at: number, whole: readonly string[] = []): Segment | undefined {
  if (at && name[at] === "[") {
    const end = name.indexOf("]", at) + 1;
    return end && endsAt(name, end) ? { key: name.slice(at + 1, end - 1), end } : undefined;
  }
  const start = at && at + 1;
  for (const key of whole) {
    if (name.startsWith(key, start) && endsAt(name, start + key.length)) return { key, end: start + key.length };
  }
  let end = start;
  while (!endsAt(name, end)) end++;
  return end > start ? { key: name.slice(start, end), end } : undefined;
}

/** Whether nothing is left of a name, but perhaps `[]`. */
export const isRead = (name: string, at: number): boolean =>
  at === name.length || (at === name.length - 2 && name.endsWith("[]"));

export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

/** Indexes are compared as text, since they may be too long for a number. */
export const compareIndexes = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);
