import type { Infer, InferPassed, Options, Rules } from "@inv/protocol";
import { passes, tryPlan, type Result } from "../run/execute.js";
import { planFor } from "../remember/by-identity.js";
import { readOptions } from "./settings.js";
import { unwrap } from "../errors/unwrap.js";

/** What an `unknown` input is known to be once it has passed: its output type, unless the rules change that. */
export type Narrowed<R> = InferPassed<R>;

/** Matches only `unknown`. A value of a narrower type is not narrowed, since a failure does not rule its type out. */
export type OnlyUnknown<T> = unknown extends T ? unknown : never;

/**
 * Returns the output, or throws an `AggregateValidationError`.
 * @example const user = validateValue(body, [required, { name: [required, isString] }])
 */
export function validateValue<const R extends Rules>(value: unknown, rules: R, options?: Options): Infer<R>;
export function validateValue(value: unknown, rules: Rules, options?: Options, ...surplus: unknown[]): unknown {
  return unwrap(tryPlan(planFor(rules), value, readOptions(options, surplus.length)), validateValue);
}

/**
 * Returns `{ ok: true, value }` or `{ ok: false, errors }`.
 * @example const result = tryValidate(body, { name: isString })
 */
export function tryValidate<const R extends Rules>(value: unknown, rules: R, options?: Options): Result<Infer<R>>;
export function tryValidate(value: unknown, rules: Rules, options?: Options, ...surplus: unknown[]): Result<unknown> {
  return tryPlan(planFor(rules), value, readOptions(options, surplus.length));
}

/**
 * Whether the value passes. It narrows an `unknown` value, unless the rules change its type.
 * @example if (testValue(input, [required, isString])) input.toUpperCase()
 */
export function testValue<T, const R extends Rules>(
  value: T & OnlyUnknown<T>,
  rules: R,
  options?: Options,
): value is T & OnlyUnknown<T> & Narrowed<R>;
export function testValue(value: unknown, rules: Rules, options?: Options): boolean;
export function testValue(value: unknown, rules: Rules, options?: Options, ...surplus: unknown[]): boolean {
  return passes(planFor(rules), value, readOptions(options, surplus.length));
}
