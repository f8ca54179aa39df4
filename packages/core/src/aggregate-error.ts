import { escapeText, formatPath, type ValidationError, type ValidationErrorJson } from "@inv/protocol";
import createError from "create-error";

const NAME = "AggregateValidationError";

const listErrors = (errors: readonly ValidationError[], indent: string): string =>
  errors
    .map(
      ({ path, message, subErrors = [] }) =>
        `\n${indent}- At ${formatPath(path)}: ${escapeText(message)}${listErrors(subErrors, indent + "  ")}`,
    )
    .join("");

/** What the throwing entry points throw: every error of one run, each on a line of the message. */
export class AggregateValidationError extends Error {
  declare readonly errors: ValidationError[];

  /** The stack starts at whoever called `entryPoint`. */
  constructor(errors: ValidationError[], entryPoint?: (...args: never[]) => unknown) {
    super("One or more validation errors occurred:" + listErrors(errors, " "));
    this.errors = errors;
    (Error as { captureStackTrace?: (error: Error, above: unknown) => void }).captureStackTrace?.(this, entryPoint);
  }

  toJSON(): { name: string; message: string; errors: ValidationErrorJson[] } {
    return { name: NAME, message: this.message, errors: this.errors.map((error) => error.toJSON()) };
  }
}

// create-error's own instances are not native errors, so it gives the prototype and `Error` does the constructing.
// On a page with an AMD loader it hands itself to the loader and exports nothing.
const base = typeof createError === "function" ? createError(NAME) : Error;
Object.setPrototypeOf(AggregateValidationError.prototype, base.prototype).name = NAME;
