import { defineValidator, hasPlainPrototype, mapEntries, setItems } from "@inv/protocol";

/** A number that is 0 exactly when the value is empty, or `undefined` for a type that cannot be. */
function sizeOf(value: unknown): number | undefined {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  if (ArrayBuffer.isView(value)) return (value as Partial<Uint8Array>).length;
  const contents = mapEntries(value) ?? setItems(value);
  if (contents) return contents[Symbol.iterator]().next().done ? 0 : 1;
  if (!hasPlainPrototype(value)) return undefined;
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
