import type { ObjectPlan } from "../contract/plan.js";
import { isRecord, readProperty, writeProperty } from "../values/objects.js";

type Fields = Record<PropertyKey, unknown>;

/** Makes the plan of a literal leave undeclared keys out of its output. */
export function makeStripping(plan: ObjectPlan): void {
  const { keys } = plan;
  const step = plan.run.bind(plan);
  let declared: Set<PropertyKey> | undefined;

  function showsMore(object: Fields): boolean {
    let index = 0;
    for (const key in object) {
      // A key that comes in the declared order, or nearly so, needs no look-up.
      if (keys[index++] === key || keys[index++] === key) continue;
      if (!(declared ??= new Set(keys)).has(key) && Object.hasOwn(object, key)) return true;
    }
    // It could give any field, even a private one.
    return typeof object.toJSON === "function";
  }

  plan.run = (value, scope) => {
    const whole = step(value, scope);
    return isRecord(whole) && (whole !== value || showsMore(whole)) ? copyKeys(whole, keys, {}) : whole;
  };
}

/** Gives `copy` those of the keys that `object` has. */
export function copyKeys(object: Fields, keys: Iterable<PropertyKey>, copy: Fields): Fields {
  for (const key of keys) {
    const item = readProperty(object, key);
    if (item !== undefined || Object.hasOwn(object, key)) writeProperty(copy, key, item);
  }
  return copy;
}
