import { defineTransform } from "@inv/protocol";

/**
 * Turns a string that is empty, or only white space, into `undefined`, and leaves any other value alone.
 * @example validateValue(form, { age: [emptyAsMissing, toNumber] })
 */
export const emptyAsMissing = /* @__PURE__ */ defineTransform<{ mayBecome: undefined }>({
  code: "emptyAsMissing",
  meta: { removes: true, tidies: true },
  title: "Blank text counts as missing",
  convert: (value: unknown) => (typeof value === "string" && value.trim() === "" ? undefined : value),
  jsonSchema: true,
});
