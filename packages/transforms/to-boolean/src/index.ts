import { defineTransform, refuse } from "@inv/protocol";

const MESSAGE = "Must be true or false, yes or no, on or off, or 1 or 0";

const UNREADABLE = /* @__PURE__ */ refuse({ code: "toBoolean", message: MESSAGE, typeCheck: true });

function read(value: unknown): boolean | undefined {
  switch (value) {
    case "true":
    case "on":
    case "yes":
    case "1":
    case true:
    case 1:
      return true;
    case "false":
    case "off":
    case "no":
    case "0":
    case false:
    case 0:
      return false;
    default:
      return undefined;
  }
}

/**
 * Reads `true`/`false`, `yes`/`no`, `on`/`off` and `1`/`0`, in any case and with white space around, as a boolean.
 * @example validateValue(process.env.DEBUG, [toBoolean, defaultTo(false)])
 */
export const toBoolean = /* @__PURE__ */ defineTransform<{ becomes: boolean; accepts: boolean | string | 0 | 1 }>({
  code: "toBoolean",
  typeCheck: true,
  title: MESSAGE,
  convert: (value: unknown) =>
    read(value) ?? (typeof value === "string" ? read(value.trim().toLowerCase()) : undefined) ?? UNREADABLE,
  meta: { reads: { type: "boolean" }, output: { type: "boolean" } },
  jsonSchema: {
    anyOf: [
      { type: "boolean" },
      { type: "integer", minimum: 0, maximum: 1 },
      {
        type: "string",
        pattern: "^\\s*(?:[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo]|[Oo][Nn]|[Oo][Ff][Ff]|[01])\\s*$",
      },
    ],
  },
});
