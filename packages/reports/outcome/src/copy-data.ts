import { hasPlainPrototype, writeProperty } from "@inv/protocol";

/** A deep copy of arrays and plain objects, cycles included. Anything else is shared. */
export function copyData<T>(data: T, finish: (copy: object) => void = () => {}): T {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!Array.isArray(value) && !hasPlainPrototype(value)) return value;
    if (!copies.has(value)) copies.set(value, Array.isArray(value) ? new Array(value.length) : {});
    return copies.get(value);
  };
  const root = copyOf(data);
  // A map's iterator also visits what is added on the way, so deep data needs no recursion.
  for (const [source, copy] of copies) {
    for (const [key, item] of Object.entries(source)) writeProperty(copy as Record<string, unknown>, key, copyOf(item));
    finish(copy);
  }
  return root as T;
}
