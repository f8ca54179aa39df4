import { formatPath, type PathSegment } from "./path.js";

/** A mistake in the rules, as opposed to bad data. Its message says what is wrong, where, and how to mend it. */
export class RuleError extends Error {
  override name = "RuleError";
}

/** Recognizes a `RuleError` from any copy of this package. */
export const isRuleError = (value: unknown): value is RuleError =>
  (value as Error | null | undefined)?.name === "RuleError";

/**
 * Throws a `RuleError` unless the condition holds.
 * @example ensure(Array.isArray(values), "oneOf(values) needs an array")
 */
export function ensure(condition: unknown, message: string): asserts condition {
  if (!condition) throw new RuleError(message);
}

/** Throws a `RuleError` that names a place in the rules or in the value. */
export function mistakeAt(path: readonly PathSegment[], message: string): never {
  throw new RuleError(`At ${formatPath(path)}: ${message}`);
}
