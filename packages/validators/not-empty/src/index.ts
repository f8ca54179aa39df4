import { defineValidator, hasPlainPrototype } from "@inv/protocol";

/** The size of a real map or set from any realm. The built-in getters throw on an imitation. */
function collectionSize(value: unknown): number | undefined {
  const tag = Object.prototype.toString.call(value);
  const type =
    tag === "[object Set]" || value instanceof Set ? Set : (tag === "[object Map]" || value instanceof Map) && Map;
  try {
    return type ? Reflect.get(type.prototype, "size", value) : undefined;
  } catch {
    return undefined;
  }
}

/** A number that is 0 exactly when the value is empty, or `undefined` for a type that cannot be. */
function sizeOf(value: unknown): number | undefined {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  if (ArrayBuffer.isView(value)) return (value as Partial<Uint8Array>).length;
  if (!hasPlainPrototype(value)) return collectionSize(value);
  return Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key)).length;
}

/**
 * Accepts a string, array, typed array, map, set or plain object that holds something.
 * @example validateValue(input, { name: [required, isString, notEmpty] })
 */
export const notEmpty = /* @__PURE__ */ defineValidator<{ is: string | object }>({
  code: "notEmpty",
  message: (value) =>
    sizeOf(value) === undefined
      ? "Must be a string, array, map, set or plain object that is not empty"
      : "Must not be empty",
  title: "Must not be empty",
  test: (value: unknown) => (typeof value === "string" ? value !== "" : !!sizeOf(value)),
  jsonSchema: {
    anyOf: [
      { type: "string", minLength: 1 },
      { type: "array", minItems: 1 },
      { type: "object", minProperties: 1 },
    ],
  },
  meta: { types: ["string", "array", "object"] },
});
