import { readProperty, writeProperty } from "./objects.js";

type Fields = Record<PropertyKey, unknown>;

/** Gives `copy` those of the keys that `object` has. */
export function copyKeys(object: Fields, keys: readonly PropertyKey[], copy: Fields): Fields {
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    const item = readProperty(object, key);
    if (item !== undefined || Object.hasOwn(object, key)) writeProperty(copy, key, item);
  }
  return copy;
}
