import { defineValidator } from "@inv/protocol";

/**
 * Refuses `null` and `undefined`. It is judged when its list ends, so a default satisfies it wherever it stands.
 * @example validateValue(input, { name: [required, isString] })
 */
export const required = /* @__PURE__ */ defineValidator<{ required: true }>({
  code: "required",
  message: "Required value is missing",
  test: (value: unknown) => value !== undefined && value !== null,
  seesMissing: "only",
  atEnd: true,
});
