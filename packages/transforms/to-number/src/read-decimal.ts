import type { Failure } from "@inv/protocol";

/** Why a value gives no number. Each rule adds its own code. */
export type Problem = Pick<Failure, "message" | "typeCheck">;

export const UNREADABLE: Problem = {
  message: "Must be a number in decimal digits, with no other text",
  typeCheck: true,
};
const WRONG_TYPE: Problem = { message: "Must be a number, or text that holds one", typeCheck: true };
const EMPTY: Problem = { message: "Must be a number, not empty text", typeCheck: true };
const NOT_FINITE: Problem = { message: "Must be a finite number", typeCheck: true };
const TOO_LARGE: Problem = { message: "Must be a number that is not too large to represent" };
const TOO_SMALL: Problem = { message: "Must be a number that is not too close to zero to represent" };
const LOSES_DIGITS: Problem = { message: "Must be a number small enough to keep all its digits" };

// Where V8 does not optimize a regex, `\d+` takes stack for each digit, and `\d\d*` takes none.
const DECIMAL = /^[+-]?(\d\d*(?:\.\d*)?|\.\d\d*)(?:[eE][+-]?\d\d*)?$/;

/** Trims text, and turns the minus sign and the full-width forms into ASCII. NFKC would also read "2²" as 22. */
export const toAscii = (text: string): string =>
  text
    .trim()
    .replace(/[\u2212\uff01-\uff5e]/g, (wide) =>
      wide === "\u2212" ? "-" : String.fromCharCode(wide.charCodeAt(0) - 0xfee0),
    );

/** Lets a finite number through. */
export function readNonText(value: unknown): number | Problem {
  if (typeof value !== "number") return WRONG_TYPE;
  return Number.isFinite(value) ? value : NOT_FINITE;
}

/** Reads ASCII text with a decimal point and no grouping. */
export function readDecimal(text: string): number | Problem {
  const mantissa = DECIMAL.exec(text)?.[1];
  if (mantissa === undefined) return text ? UNREADABLE : EMPTY;
  const number = Number(text);
  const size = Math.abs(number);
  if (size === 0) return /[1-9]/.test(mantissa) ? TOO_SMALL : number;
  if (size <= Number.MAX_SAFE_INTEGER) return number;
  if (size === Infinity) return TOO_LARGE;
  // No digit is lost if the number prints as it was written (1e23), or is exactly what was written (2 ** 64).
  const digits = significantDigits(mantissa);
  const printed = significantDigits(size.toExponential().split("e")[0]!);
  return digits === printed || digits === significantDigits(String(BigInt(size))) ? number : LOSES_DIGITS;
}

const significantDigits = (mantissa: string): string | undefined =>
  /[1-9](?:\d*[1-9])?/.exec(mantissa.replace(".", ""))?.[0];
