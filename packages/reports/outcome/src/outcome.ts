import {
  annotateErrors,
  copyData,
  ensure,
  isRecord,
  kindOf,
  RuleError,
  ValidationError,
  validationResult,
} from "@inv/protocol";
import type { PathSegment, ValidationErrorOptions, ValidationResult } from "@inv/protocol";

/** The verdict of a domain rule: a success if it has no `errors`. A function that returns one is a rule. */
export type Outcome = ValidationResult;

/** A message, and whatever else the caller should know of a failure. */
export interface FailureInfo {
  readonly message: string;
  readonly [info: string]: unknown;
}

/** An error's `details` survive every copy that an engine makes of it, so the info travels there. */
export interface DetailsWithInfo extends ValidationErrorOptions {
  readonly info?: Readonly<Record<string, unknown>>;
}

function outcomeOf(errors: ValidationError[], warnings: ValidationError[] = []): Outcome {
  for (const error of [...errors, ...warnings]) Object.freeze(Object.freeze(error).path);
  return Object.freeze(validationResult({ errors: Object.freeze(errors), warnings: Object.freeze(warnings) }));
}

/**
 * Recognizes an outcome, or any other `validationResult`, from any copy of this package.
 * @example isOutcome(success()) // true
 */
export const isOutcome = (value: unknown): value is Outcome =>
  kindOf(value) === "result" && [1, 2].includes((value as Outcome).version);

/**
 * Returns `value` if it is an outcome, and otherwise throws a `RuleError` that begins with `demand`.
 * @example ensureOutcome(rule(order), "An order rule must return an outcome")
 */
export function ensureOutcome(value: unknown, demand: string): Outcome {
  if (isOutcome(value)) return value;
  const promise = value as Partial<Promise<unknown>> | null | undefined;
  if (typeof promise?.then !== "function") throw new RuleError(`${demand}, such as success() or fail({ message })`);
  // Nobody will wait for it, and its rejection must not end the process.
  promise.catch?.(() => {});
  throw new RuleError(`${demand}, not a promise; await it, then call assert(name, outcome)`);
}

/**
 * The outcome of a rule that holds.
 * @example const canShip = (order) => (order.paid ? success() : fail({ message: "Must be paid" }))
 */
export function success(): Outcome {
  return outcomeOf([]);
}

/**
 * The outcome of a rule that does not hold. The info is also the error's `params`, and a string `code` its code.
 * @example fail({ message: "Must not exceed the balance", code: "overdrawn", balance: 20 })
 */
export function fail(failure: FailureInfo): Outcome;
export function fail(failure: FailureInfo, ...surplus: unknown[]): Outcome {
  ensure(
    isRecord(failure) && typeof failure.message === "string" && !surplus.length,
    "Write fail({ message, ...info }), with a string as the message",
  );
  const { message, ...rest } = failure;
  const info = copyData(rest, Object.freeze);
  const details: DetailsWithInfo = { code: typeof info.code === "string" ? info.code : undefined, params: info, info };
  return outcomeOf([new ValidationError(message, Object.freeze(details))]);
}

/**
 * One outcome with the failures and warnings of all, in order. With none it is a success.
 * @example compose(path("name", checkName(user.name)), path("age", checkAge(user.age)))
 */
export function compose(...outcomes: Outcome[]): Outcome {
  const errors = outcomes.flatMap((outcome, index) => {
    ensure(!Array.isArray(outcome), "compose(...outcomes) got an array; spread it");
    return ensureOutcome(outcome, `Argument ${index + 1} of compose(...outcomes) must be an outcome`).errors;
  });
  return outcomeOf(
    errors,
    outcomes.flatMap(({ warnings = [] }) => warnings),
  );
}

/**
 * The outcome, with its failures placed under a key or an index.
 * @example path("address", path("zip", fail({ message: "Must have five digits" })))
 */
export function path(name: PathSegment, outcome: Outcome): Outcome;
export function path(name: PathSegment, outcome: Outcome, ...surplus: unknown[]): Outcome {
  ensure(!surplus.length, "Too many arguments; write path(name, compose(a, b))");
  ensure(
    ["string", "number", "symbol"].includes(typeof name) || kindOf(name) === "virtual",
    "path(name, outcome) needs a key or an index first",
  );
  const { errors, warnings = [] } = ensureOutcome(outcome, "path(name, outcome) needs an outcome second");
  const pathSegments = [name];
  return outcomeOf(annotateErrors({ pathSegments, errors }), annotateErrors({ pathSegments, errors: warnings }));
}

/**
 * A success for `undefined`, and what `fn` gives for any other value, `null` included.
 * @example ifExists(changes.email, checkEmail)
 */
export function ifExists<T>(value: T, fn: (value: Exclude<T, undefined>) => Outcome): Outcome {
  ensure(typeof fn === "function", "ifExists(value, fn) needs a function second");
  if (value === undefined) return success();
  return ensureOutcome(
    fn(value as Exclude<T, undefined>),
    "The function of ifExists(value, fn) must return an outcome",
  );
}
