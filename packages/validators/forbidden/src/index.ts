import { defineValidator } from "@inv/protocol";

/**
 * Accepts only `null` and `undefined`.
 * @example validateValue(newUser, { id: forbidden, name: isString })
 */
export const forbidden = /* @__PURE__ */ defineValidator<{ is: never }>({
  code: "forbidden",
  message: "Value exists in a place that should be empty",
  title: "Must be left out",
  test: (value: unknown) => value === undefined || value === null,
  typeCheck: true,
  jsonSchema: false,
});
