import { ensure, isRecord, passesQuickly, readProperty, writeProperty } from "@inv/protocol";
import type { Build, JsonSchema, Plan } from "@inv/protocol";
import { declaredKeys, waitsForReference } from "./declared-keys.js";

type Fields = Record<PropertyKey, unknown>;

function keysOf(shape: Plan): ReadonlySet<PropertyKey> {
  const keys = declaredKeys(shape);
  ensure(keys, "A rest needs an object literal among the rules; for a dictionary, write anyProperty({ value })");
  return keys;
}

/** Runs the first child, and then the second on each key of its output that it does not declare. */
export const buildWithRest: Build = (plan) => {
  const [shape, rest] = plan.children as [Plan, Plan];
  let known = waitsForReference(shape) ? undefined : keysOf(shape);
  const declared = (): ReadonlySet<PropertyKey> => (known ??= keysOf(shape));

  // The keys depend on where the rules stand, since a `variant` declares its tag, so the schema belongs to the plan.
  const jsonSchema = ([ofShape, additionalProperties]: JsonSchema[]): JsonSchema => {
    const names = [...declared()].filter((key) => typeof key === "string");
    const properties = Object.fromEntries(names.map((name) => [name, true]));
    return { allOf: [ofShape, { properties, additionalProperties }] };
  };
  // A literal and plain checks leave the other keys as they came, so the rest need not wait for them.
  const independent = shape.children.every(({ kind }) => kind === "object" || kind === "validator");
  Object.assign(plan, { rule: { ...plan.rule, jsonSchema, independent } });

  return (value: unknown, scope) => {
    const object = shape.run(value, scope);
    if (!isRecord(object)) return object;
    const keys = declared();
    const inner = scope.enter(isRecord(value) ? value : object);
    let output = object;
    for (const key of Object.keys(object)) {
      if (keys.has(key)) continue;
      const item = object[key];
      if (passesQuickly(rest.quickTest, item)) continue;
      inner.key = key;
      const result = rest.run(item, inner);
      if (Object.is(result, item)) continue;
      if (output === object) output = copyOf(object, keys);
      writeProperty(output, key, result);
    }
    return output;
  };
};

/** A plain object with the own keys of `object`, and the declared ones that it inherits or hides. */
function copyOf(object: Fields, declared: Iterable<PropertyKey>): Fields {
  const copy = { ...object };
  for (const key of declared) {
    const item = Object.hasOwn(copy, key) ? undefined : readProperty(object, key);
    if (item !== undefined) writeProperty(copy, key, item);
  }
  return copy;
}
