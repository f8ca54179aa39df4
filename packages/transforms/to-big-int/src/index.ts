import { defineTransform, refuse } from "@inv/protocol";

const code = "toBigInt";

/** Reading and printing a bigint take more than linear time, so the digits have a limit. */
const INTEGER = /^\s*[+-]?\d{1,10000}\s*$/;

/** It has `\d\d*`, since `\d+` runs out of stack on millions of digits where V8 does not optimize a regex. */
const ANY_LENGTH = /^[+-]?\d\d*$/;

const MESSAGE = "Must be an integer, or text that holds one";

const UNREADABLE = /* @__PURE__ */ refuse({ code, message: MESSAGE, typeCheck: true });
const TOO_LONG = /* @__PURE__ */ refuse({ code, message: "Must be an integer of at most 10000 digits" });
const ROUNDED = /* @__PURE__ */ refuse({ code, message: "Must be a number small enough to keep all its digits" });

function convert(value: unknown): unknown {
  if (typeof value === "bigint") return value;
  if (typeof value === "string") {
    if (INTEGER.test(value)) return BigInt(value);
    return ANY_LENGTH.test(value.trim()) ? TOO_LONG : UNREADABLE;
  }
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  return Number.isInteger(value) ? ROUNDED : UNREADABLE;
}

/**
 * Reads decimal digits or a safe integer as a bigint, and lets bigints through.
 * @example validateValue(query, { id: [required, toBigInt, min(1n)] })
 */
export const toBigInt = /* @__PURE__ */ defineTransform<{ becomes: bigint; accepts: string | number | bigint }>({
  code,
  typeCheck: true,
  title: MESSAGE,
  convert,
  jsonSchema: () => ({
    anyOf: [
      { type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
      { type: "string", pattern: INTEGER.source },
    ],
  }),
  meta: { reads: { type: "integer" }, removes: false },
});
