import { groupEqual, isObject } from "./group-equal.js";
import { createNumbering } from "./numbering.js";

export type Repeat = { readonly index: number; readonly firstIndex: number };

/** The first item that has the same structure as an earlier one. */
export function findRepeat(items: readonly unknown[]): Repeat | undefined {
  const objects = items.filter(isObject);
  const nodes = objects.length > 1 ? groupEqual(objects, createNumbering()) : undefined;
  const numberOf = createNumbering();
  const firstIndexes: number[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const number = numberOf(isObject(item) ? (nodes?.get(item)?.group ?? item) : item);
    const firstIndex = (firstIndexes[number] ??= index);
    if (firstIndex !== index) return { index, firstIndex };
  }
  return undefined;
}
