import type { Failure } from "@inv/protocol";

export const EXCEPTION = "exception";

/** Shorter text is more likely a piece of the message's own words than a secret. */
const SHORTEST_SECRET = 4;

/** Exceptions quote what they choked on: `BigInt` all of it, and `JSON.parse` a piece in quotation marks. */
function withoutInput(text: string, value: unknown): string {
  if (typeof value !== "string" || value.length < SHORTEST_SECRET) return text;
  return text
    .replaceAll(value, "(value)")
    .replace(/'.'|".+"/gs, (quoted) => (value.includes(quoted.slice(1, -1)) ? "(value)" : quoted));
}

function textOf(thrown: unknown): string {
  const { name, message } = Object(thrown) as Partial<Error>;
  if (typeof thrown === "string" && thrown) return thrown;
  if (typeof message !== "string" || !message) return "Threw an exception with no message";
  return typeof name === "string" && name !== "Error" ? `${name}: ${message}` : message;
}

/** The failure that stands for an exception from a rule that was given `value`. */
export const exceptionFailure = (thrown: unknown, value: unknown): Failure => ({
  code: EXCEPTION,
  message: withoutInput(textOf(thrown), value),
});
