import { defineTransform, refuse, type Refusal } from "@inv/protocol";
import { findFault } from "./find-fault.js";

const code = "parseJson";

const NOT_TEXT = /* @__PURE__ */ refuse({ code, message: "Must be a string that holds JSON", typeCheck: true });

/** The text is JSON, but the runtime ran out of stack or memory. */
const TOO_LARGE = /* @__PURE__ */ refuse({ code, message: "Must be JSON that is not too large or deep to read" });

function explain(text: string, start: number): Refusal {
  const fault = findFault(text, start);
  if (!fault) return TOO_LARGE;
  const { position, expected } = fault;
  let line = 1;
  let lineStart = start;
  for (let index = start; index < position; index++) {
    if (text[index] === "\n" || (text[index] === "\r" && text[index + 1] !== "\n")) {
      line++;
      lineStart = index + 1;
    }
  }
  const column = position - lineStart + 1;
  const message = `Must be valid JSON: expected ${expected} at position ${position} (line ${line}, column ${column})`;
  return refuse({ code, message, params: { position, line, column }, typeCheck: true });
}

/**
 * Parses JSON text, with or without a byte-order mark. The rules after it check what was parsed.
 * @example validateValue(process.env.HOSTS, [parseJson, arrayOf(isString)])
 */
export const parseJson = /* @__PURE__ */ defineTransform<{ becomes: unknown; accepts: string }>({
  code,
  typeCheck: true,
  title: "Must be valid JSON",
  meta: { types: ["string"] },
  convert: (value: unknown): unknown => {
    if (typeof value !== "string") return NOT_TEXT;
    const start = value.charCodeAt(0) === 0xfeff ? 1 : 0;
    try {
      return JSON.parse(start ? value.slice(start) : value);
    } catch {
      return explain(value, start);
    }
  },
});
