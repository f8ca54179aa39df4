import { escapeText, formatPath, type ValidationError, type ValidationErrorJson } from "@inv/protocol";
import createError from "create-error";

const NAME = "AggregateValidationError";

const jsonOf = (error: ValidationError): ValidationErrorJson => error.toJSON();

// It is written from the JSON, whose size is bounded.
const listErrors = (errors: readonly ValidationErrorJson[], indent: string): string =>
  errors
    .map(
      ({ path, message, subErrors = [], omitted }) =>
        `\n${indent}- At ${formatPath(path)}: ${escapeText(message)}${listErrors(subErrors, indent + "  ")}` +
        (omitted ? `\n${indent}  - and ${omitted} more` : ""),
    )
    .join("");

/** What the throwing entry points throw: every error of one run, each on a line of the message. */
export class AggregateValidationError extends Error {
  declare readonly errors: ValidationError[];

  /** The stack starts at whoever called `entryPoint`. */
  constructor(errors: ValidationError[], entryPoint?: (...args: never[]) => unknown) {
    if (!isLinked) linkPrototype();
    super("One or more validation errors occurred:" + listErrors(errors.map(jsonOf), " "));
    this.errors = errors;
    (Error as { captureStackTrace?: (error: Error, above: unknown) => void }).captureStackTrace?.(this, entryPoint);
  }

  toJSON(): { name: string; message: string; errors: ValidationErrorJson[] } {
    return { name: NAME, message: this.message, errors: this.errors.map(jsonOf) };
  }
}

let isLinked = false;

/**
 * create-error's own instances are not native errors, so it gives the prototype and `Error` does the constructing.
 * Waiting for the first error lets a bundle that cannot throw one leave it out.
 */
function linkPrototype(): void {
  isLinked = true;
  Object.setPrototypeOf(AggregateValidationError.prototype, createError(NAME).prototype).name = NAME;
}
