import { defineValidator } from "@inv/protocol";

/**
 * Refuses `null`. The value may still be absent.
 * @example validateValue(patch, { name: [notNull, isString] })
 */
export const notNull = /* @__PURE__ */ defineValidator<{ refuses: null }>({
  code: "notNull",
  message: "Must not be null",
  test: (value: unknown) => value !== null,
  seesMissing: "only",
});
