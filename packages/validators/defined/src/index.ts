import { defineValidator } from "@inv/protocol";

/**
 * Refuses `undefined` and an absent key. The value may still be `null`.
 * @example validateValue(input, { parentId: [defined, isString] })
 */
export const defined = /* @__PURE__ */ defineValidator<{ refuses: undefined }>({
  code: "defined",
  message: "Must be defined",
  test: (value: unknown) => value !== undefined,
  seesMissing: "only",
});
