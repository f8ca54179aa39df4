import { defineMarker } from "./define-marker.js";
import type { ValidatorDefinition } from "../contract/markers.js";
import type { Context } from "../contract/scope.js";
import type { Effect, Loose, Rule } from "../types/rules.js";

export type Validator<E extends Effect = { is: unknown }> = Rule<E> & ValidatorDefinition;

/**
 * Makes a rule from one yes-or-no check. A type guard as `test` narrows the inferred type; for any other effect on
 * it, name the effect.
 * @example defineValidator({ code: "isEven", message: "Must be even", test: (n) => n % 2 === 0 })
 */
export function defineValidator<E extends Effect = never, T = unknown>(
  definition: Omit<ValidatorDefinition, "test"> & {
    readonly test: ((value: Loose, context: Context) => value is T) | ValidatorDefinition["test"];
  },
): Validator<[E] extends [never] ? { is: T } : E> {
  return defineMarker("validator", definition);
}
