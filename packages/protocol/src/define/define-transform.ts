import { acceptThrown, refusePromise } from "../engine/call-results.js";
import type { Combinator } from "./define-combinator.js";
import { defineMarker } from "./define-marker.js";
import { withFlow } from "../steps/flows.js";
import { isPrimitive, KIND, kindOf } from "../contract/kind.js";
import type { Failure, TransformDefinition } from "../contract/markers.js";
import type { Step } from "../contract/plan.js";
import { ensure } from "../contract/rule-error.js";
import type { Scope } from "../contract/scope.js";
import type { Effect, Loose } from "../types/rules.js";

export type Transform<E extends Effect = { becomes: unknown }> = Combinator<E>;

/** What `convert` returns to fail. */
export interface Refusal {
  readonly version: number;
  readonly failure: Failure;
}

/**
 * Fails a transform, more cheaply than throwing. A refusal can be made once and returned many times.
 * @example refuse({ code: "toNumber", message: "Must be a number", typeCheck: true })
 */
export const refuse = (failure: Failure): Refusal => {
  ensure(!isPrimitive(failure), "Write refuse({ code, message })");
  return { version: 1, failure, [KIND]: "refusal" };
};

/**
 * Makes a rule that gives a new value. Whatever `convert` returns is the output, but for a refusal.
 * @example defineTransform<{ becomes: string }>({ code: "toText", convert: (value) => String(value) })
 */
export function defineTransform<E extends Effect = { becomes: unknown }>(
  definition: TransformDefinition,
): Transform<E> {
  ensure(typeof definition?.convert === "function", "defineTransform({ code, convert }) needs a function as convert");
  const { convert, impure } = definition;
  const step: Step = (value: unknown, scope) => {
    try {
      const output = impure
        ? scope.call(convert, value)
        : scope.settings.call
          ? scope.call(convert, value, "conversion")
          : convert(value, scope);
      return converted(output, value, scope);
    } catch (thrown) {
      return acceptThrown(thrown, value, scope);
    }
  };
  // Spreads are slow in V8, and `defaultTo` is made anew on each call of a function with inline rules.
  const marker: Loose = defineMarker("combinator", definition);
  marker.children = [];
  marker.build = withFlow({ kind: "convert", convert, impure }, () => step);
  marker.meta = Object.assign({ transforms: true }, definition.meta);
  marker.meta.transforms = true;
  return marker;
}

/** The meaning of what `convert` returns. */
export function converted(output: unknown, value: unknown, scope: Scope): unknown {
  if (isPrimitive(output) || output === value) return output;
  if (kindOf(output) === "refusal") return scope.fail((output as Refusal).failure, value);
  return refusePromise(output, value, scope);
}
