import { isPrimitive, kindOf } from "../contract/kind.js";
import type { Failure } from "../contract/markers.js";
import { mistakeAt } from "../contract/rule-error.js";
import type { Scope } from "../contract/scope.js";
import type { Loose } from "../types/rules.js";
import { isValidationError } from "../contract/validation-error.js";

/** Returns `result`, unless it is a promise that a function made. One that came in as `input` is data. */
export function refusePromise(result: Loose, input: unknown, scope: Pick<Scope, "path">): unknown {
  if (!isPrimitive(result) && result !== input && typeof result.then === "function") {
    // Nobody will wait for it, and its rejection must not end the process.
    result.catch?.(() => {});
    mistakeAt(
      scope.path,
      "A function returned a promise, which this call cannot wait for; use @inv/async, as in tryValidateAsync(value, rules)",
    );
  }
  return result;
}

/**
 * Acts on what a validator's test gave, and returns the value. An error is truthy, but must not pass the very value
 * that it was meant to refuse.
 */
export const judge = (marker: Failure, verdict: unknown, value: unknown, scope: Scope): unknown =>
  refusePromise(verdict, undefined, scope) && !kindOf(verdict) ? value : scope.fail(marker, value);

/** Reports a `ValidationError` that a user's function threw. Any other exception goes on its way. */
export function acceptThrown(thrown: unknown, value: unknown, scope: Scope): unknown {
  if ((thrown as Loose)?.___validatem_isValidationError) {
    mistakeAt(scope.path, "A validatem rule must be wrapped; write fromValidatem(rule)");
  }
  if (!isValidationError(thrown)) throw thrown;
  return scope.accept(thrown, value);
}
