import { ensure, escapeText, formatPath, toJson, type ValidationError, type ValidationErrorJson } from "@inv/protocol";
import { byPlace, type DisplayedFailures } from "./display.js";
import { ensureOutcome, type Outcome } from "./outcome.js";

const NAME = "InvariantError";

/** Enough for any info that is meant to be read, and an end to one that holds a cycle. */
const JSON_LEVELS = 12;

const listErrors = (errors: readonly ValidationErrorJson[], indent: string): string =>
  errors
    .map(({ path, message, subErrors = [], omitted }) => {
      const place = path.length ? `At ${formatPath(path)}: ` : "";
      const more = omitted ? `\n${indent}  - and ${omitted} more` : "";
      return `\n${indent}- ${place}${escapeText(message)}${listErrors(subErrors, indent + "  ")}${more}`;
    })
    .join("");

/** They are written from the JSON, whose size is bounded. */
const linesFor = (errors: readonly ValidationError[]): string =>
  listErrors(
    errors.map((error) => error.toJSON()),
    " ",
  );

export interface InvariantErrorOptions {
  /** Replaces the message, which by default has the title and a line for each failure. */
  readonly message?: string | undefined;
  /** The stack starts at whoever called this function. */
  readonly entryPoint?: ((...args: never[]) => unknown) | undefined;
}

/**
 * What `assert`, `@Guard` and `checkThrow` throw when a rule does not hold.
 * @example if (isInvariantError(error)) respond(422, display(error.outcome))
 */
export class InvariantError extends Error {
  /** The name of the rule that does not hold. */
  declare readonly title: string;
  declare readonly outcome: Outcome;
  declare readonly errors: readonly ValidationError[];

  constructor(title: string, outcome: Outcome, { message, entryPoint }: InvariantErrorOptions = {}) {
    ensure(typeof title === "string", "Write new InvariantError(title, outcome), with a string as the title");
    const { errors } = ensureOutcome(outcome, "new InvariantError(title, outcome) needs an outcome second");
    super(message ?? `Invariant not satisfied: ${escapeText(title)}${linesFor(errors)}`);
    // The message says it all, so these are kept out of what an uncaught error prints.
    for (const [key, value] of Object.entries({ name: NAME, title, outcome, errors })) {
      Object.defineProperty(this, key, { value, writable: true, configurable: true });
    }
    const { captureStackTrace } = Error as { captureStackTrace?: (error: Error, above: unknown) => void };
    captureStackTrace?.(this, entryPoint ?? new.target);
  }

  /** The failures, as `display` groups them. */
  get info(): DisplayedFailures {
    return byPlace(this.errors);
  }

  toJSON(): { name: string; title: string; message: string; info: unknown } {
    return { name: this.name, title: this.title, message: this.message, info: toJson(this.info, JSON_LEVELS) };
  }
}

/**
 * Recognizes an `InvariantError` from any copy of this package.
 * @example catch (error) { if (!isInvariantError(error)) throw error; }
 */
export function isInvariantError(value: unknown): value is InvariantError {
  const error = value as Partial<InvariantError> | null | undefined;
  // Its own JSON has the name too, but no method.
  return error?.name === NAME && typeof error.toJSON === "function" && Array.isArray(error.errors);
}

/**
 * Throws an `InvariantError` with this name as its title, unless the outcome is a success.
 * @example assert("Order can ship", canShip(order))
 */
export function assert(name: string, outcome: Outcome): void;
export function assert(name: string, outcome: Outcome, ...surplus: unknown[]): void {
  ensure(typeof name === "string" && !surplus.length, "Write assert(name, outcome); compose() joins several outcomes");
  if (ensureOutcome(outcome, "assert(name, outcome) needs an outcome second").errors.length) {
    throw new InvariantError(name, outcome, { entryPoint: assert });
  }
}
