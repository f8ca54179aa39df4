import { writeProperty } from "./objects.js";

type Fields = Record<PropertyKey, unknown>;

/** Gives `copy` those of the keys that `object` has. */
export function copyKeys(object: Fields, keys: readonly PropertyKey[], copy: Fields): Fields {
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    const item = object[key];
    if (item === undefined && !Object.hasOwn(object, key)) continue;
    // As `readProperty` and `writeProperty`, but it asks this once, and the question is most of what a copy costs.
    if (!(key in Object.prototype)) copy[key] = item;
    else if (Object.hasOwn(object, key)) writeProperty(copy, key, item);
  }
  return copy;
}
