import { defineTransform, refuse } from "@inv/protocol";
import { READS_NUMBER } from "./meta.js";
import { readDecimal, readNonText, toAscii, UNREADABLE, type Problem } from "./read-decimal.js";

/** Text that needs no cleaning, and is too short to overflow, underflow or lose an integer's digits. */
const PLAIN = /^-?\d{1,15}(?:\.\d{1,20})?$/;

/** The number that up to nine bare digits make, or else -1. This is quicker than a regex and a conversion. */
function readDigits(text: string): number {
  if (!text || text.length > 9) return -1;
  let number = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return -1;
    number = number * 10 + digit;
  }
  return number;
}

const AMBIGUOUS: Problem = {
  message: "Must be a number without commas, which are ambiguous; use a point for decimals",
  typeCheck: true,
};

function readText(value: string): number | Problem {
  const whole = readDigits(value);
  if (whole >= 0) return whole;
  return PLAIN.test(value) ? +value : readAnyText(value);
}

function readAnyText(value: string): number | Problem {
  const text = toAscii(value);
  const result = readDecimal(text);
  return result === UNREADABLE && /^[+-]?[\d.,]*$/.test(text) && /,\d/.test(text) ? AMBIGUOUS : result;
}

/**
 * Reads decimal text as a finite number, and lets finite numbers through. For text with commas, see `toNumberIn`.
 * @example validateValue(query, { page: [toNumber, isInteger, min(1)] })
 */
export const toNumber = /* @__PURE__ */ defineTransform<{ becomes: number; accepts: string | number }>({
  code: "toNumber",
  typeCheck: true,
  title: "Must be a number, or text that holds one",
  meta: READS_NUMBER,
  convert: (value: unknown) => {
    const result = typeof value === "string" ? readText(value) : readNonText(value);
    return typeof result === "number" ? result : refuse({ code: "toNumber", ...result });
  },
});
