import { AggregateValidationError } from "./aggregate-error.js";
import type { Result } from "../run/execute.js";

/** The value of a result, or its errors thrown with a stack that starts at whoever called `entryPoint`. */
export function unwrap<T>(result: Result<T>, entryPoint: (...args: never[]) => unknown): T {
  if (result.ok) return result.value;
  throw new AggregateValidationError(result.errors, entryPoint);
}

/** Recognizes an `AggregateValidationError` from any copy of this package. */
export function isAggregateValidationError(value: unknown): value is AggregateValidationError {
  const error = value as Partial<AggregateValidationError> | null | undefined;
  // Its own JSON has the name and the errors too, but no method.
  return error?.name === "AggregateValidationError" && typeof error.toJSON === "function";
}
