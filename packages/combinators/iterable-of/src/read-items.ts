const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  Object(value) === value &&
  typeof (value as Iterable<unknown>)[Symbol.iterator] === "function" &&
  tagOf(value) !== "[object String]";

/** The language's own iterators never start again, so a second reading would find nothing, and pass whatever they held. */
const ONE_SHOT = /^\[object (?:Generator|Iterator Helper|..* Iterator)\]$/;

const spent = /* @__PURE__ */ new WeakMap<object, unknown[] | number>();

function take(iterable: Iterable<unknown>, limit: number): unknown[] | number {
  const items: unknown[] = [];
  for (const item of iterable) if (items.push(item) > limit) return limit;
  return items;
}

/** A new array of the items, or else the limit that there were more than. */
export function readItems(iterable: Iterable<unknown>, limit: number): unknown[] | number {
  if (!ONE_SHOT.test(tagOf(iterable))) return take(iterable, limit);
  if (!spent.has(iterable)) spent.set(iterable, take(iterable, limit));
  const items = spent.get(iterable)!;
  return typeof items === "number" ? items : take(items, limit);
}
