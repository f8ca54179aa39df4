import { printable } from "./printable.js";
import { timeOf } from "../values/time-of.js";

/**
 * A rule's argument as it may stand in a message. Never give it the input: inputs hold passwords.
 * @example describeValue("local") // 'local'
 */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return `'${printable(value)}'`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return value.name ? printable(value.name) : "a function";
  if (typeof value !== "object" || value === null) return printable(value);
  const time = timeOf(value);
  if (time !== undefined) return Number.isNaN(time) ? "an invalid date" : new Date(time).toISOString();
  return Array.isArray(value) ? "an array" : "an object";
}
