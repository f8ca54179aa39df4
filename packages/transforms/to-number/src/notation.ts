import { toAscii } from "./read-decimal.js";

/** One way to write numbers. */
export interface Notation {
  /** A number written in this way, for messages. */
  readonly example: string;
  /** The same number in ASCII with a decimal point and no grouping, or `undefined` if a separator is out of place. */
  readonly rewrite: (text: string) => string | undefined;
}

/** Keyboards lack the narrow spaces and curly apostrophes that locales group with, and the marks around their signs. */
const asTyped = (text: string): string =>
  toAscii(text.replace(/[\u061c\u200e\u200f]/g, ""))
    .replace(/[\u00a0\u2009\u202f]/g, " ")
    .replaceAll("\u2019", "'");

/** Learns the digits, the separators and the size of groups from what a format prints. */
export function notationOf(format: Intl.NumberFormat): Notation {
  const parts = format.formatToParts(1234567890.5);
  const all = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  // The digits around a separator keep a space from being trimmed.
  const separator = (type: string): string => asTyped(`0${all(type)[0] ?? ","}0`).slice(1, -1);
  const group = separator("group");
  const decimal = separator("decimal");
  const groupSize = [...(all("integer").at(-2) ?? "123")].length;
  const digits = [...all("integer").join("")];
  const toAsciiDigit = (character: string): string =>
    digits.includes(character) ? String((digits.indexOf(character) + 1) % 10) : character;

  return {
    example: asTyped(format.format(12345.6)),
    rewrite(text) {
      const typed = asTyped(text).replace(/[^\0-\x7f]/gu, toAsciiDigit);
      const [whole = "", fraction, surplus] = typed.split(decimal, 3);
      if (surplus !== undefined || (whole.includes(".") && group !== ".")) return undefined;
      const groups = whole.split(group);
      if (groups.length > 1 && !isGrouped(groups, 3) && !isGrouped(groups, groupSize)) return undefined;
      return groups.join("") + (fraction === undefined ? "" : `.${fraction}`);
    },
  };
}

/** The last group has three digits, and those before it have `size`, which is 2 in India. */
function isGrouped(groups: readonly string[], size: number): boolean {
  const first = /^[+-]?([1-9]\d*)$/.exec(groups[0]!)?.[1];
  return (
    first !== undefined &&
    first.length <= size &&
    groups.slice(1, -1).every((group) => group.length === size && /^\d+$/.test(group)) &&
    /^\d{3}(?!\d)/.test(groups.at(-1)!)
  );
}
