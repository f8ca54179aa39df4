import { mapEntries, setItems } from "@inv/protocol";

/** Enough for any error that a predicate picked out of its value. */
const MAX_OBJECTS = 100_000;

const isObject = (value: unknown): value is object => Object(value) === value;

/** The value's own getters and those of its class are read, since `signal.reason` is one. Deeper ones are not. */
function* propertiesOf(object: object, readsGetters: boolean): Generator<unknown> {
  for (let at: object | null = object; at; at = readsGetters ? Object.getPrototypeOf(at) : null) {
    for (const key of Reflect.ownKeys(at)) {
      try {
        if (at === object ? readsGetters || !isGetter(at, key) : key !== "__proto__" && isGetter(at, key)) {
          yield Reflect.get(object, key);
        }
      } catch {
        // A getter that throws holds nothing.
      }
    }
  }
}

const isGetter = (object: object, key: PropertyKey): boolean => !!Object.getOwnPropertyDescriptor(object, key)?.get;

/** Whether each of these objects is the value or stands somewhere inside it. */
export function holds(value: unknown, objects: readonly unknown[]): boolean {
  const wanted = new Set(objects);
  const reached = new Set([value]);
  wanted.delete(value);
  for (const part of reached) {
    if (!wanted.size || reached.size > MAX_OBJECTS) break;
    if (!isObject(part) || ArrayBuffer.isView(part)) continue;
    for (const inner of [...propertiesOf(part, part === value), ...(mapEntries(part) ?? setItems(part) ?? [])]) {
      wanted.delete(inner);
      if (isObject(inner)) reached.add(inner);
    }
  }
  return !wanted.size;
}
