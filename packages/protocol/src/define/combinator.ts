import { attempt, isHalt } from "../steps/attempt.js";
import { defineCombinator, type Combinator } from "./define-combinator.js";
import type { CombinatorDefinition } from "../contract/markers.js";
import type { PathSegment } from "../contract/path.js";
import type { Plan, Site, Step } from "../contract/plan.js";
import { ensure, mistakeAt } from "../contract/rule-error.js";
import type { Context, Halt, Scope } from "../contract/scope.js";
import { ensureStackRoom, isStackOverflow } from "../steps/stack-overflow.js";
import type { Effect, Loose, Rules } from "../types/rules.js";
import { isValidationError, type ValidationError } from "../contract/validation-error.js";
import { moveErrors } from "../contract/validation-result.js";

/**
 * Checks a value against rules. Give the `key` of a part, and both its context and its errors' paths include it;
 * without one, put the errors in place with `annotateErrors`.
 */
export type Apply = (value: unknown, rules: Rules, key?: PathSegment) => { errors: ValidationError[]; newValue: Loose };

type Prepare = Site["prepare"];

export type CombinatorCallback = (value: Loose, apply: Apply, context: Context) => unknown;

export interface CombinatorOptions extends Partial<Omit<CombinatorDefinition, "children" | "build">> {
  /** The rules that the callback applies to the value itself. It then sees a missing value exactly when they would. */
  readonly wraps?: Rules;
}

/**
 * Makes a combinator from a callback, which returns what a function rule returns. An async run may call it several
 * times for one value, so it must be pure.
 * @example combinator((pair, apply) => validationResult({ errors: apply(pair[0], rules, 0).errors }))
 */
export function combinator<E extends Effect = { becomes: unknown }>(
  callback: CombinatorCallback,
  options: CombinatorOptions = {},
): Combinator<E> {
  ensure(typeof callback === "function", "Write combinator((value, apply, context) => ..., options?)");
  return defineCombinator<E>({
    ...options,
    code: options.code ?? "combinator",
    children: "wraps" in options ? [{ rules: options.wraps! }] : [],
    meta: { ...options.meta, easy: true },
    build: ({ children }, { prepare }) => stepFor(callback, remembering(prepare, options.wraps, children[0])),
  });
}

/** Prepares each set of rules once, however often it is applied. */
function remembering(prepare: Prepare, wraps: Rules | undefined, wrapped: Plan | undefined): Prepare {
  const forValue = new WeakMap<object, Plan>();
  const forParts = new WeakMap<object, Plan>();
  return (rules, isPart) => {
    if (wrapped && rules === wraps && !isPart) return wrapped;
    if (!rules || Object(rules) !== rules) return prepare(rules, isPart);
    const plans = isPart ? forParts : forValue;
    if (!plans.has(rules)) plans.set(rules, prepare(rules, isPart));
    return plans.get(rules)!;
  };
}

function stepFor(callback: CombinatorCallback, prepare: Prepare): Step {
  return (value: unknown, scope: Scope) => {
    const { parent, ancestors, path, data } = scope;
    const container = typeof value === "object" && value ? value : undefined;
    let halt: Halt | undefined;

    const apply: Apply = (input, rules, key) => {
      try {
        const isPart = key !== undefined || (!!container && input !== container);
        const fork = (isPart ? scope.enter(container) : scope).fork();
        if (isPart) fork.key = key;
        const newValue = attempt(prepare(rules, isPart), input, fork);
        return { errors: moveErrors(fork.errors, (whole) => whole.slice(path.length)), newValue };
      } catch (thrown) {
        if (isHalt(thrown)) halt = thrown;
        throw thrown;
      }
    };

    let result: unknown;
    try {
      ensureStackRoom(scope.depth);
      result = callback(value, apply, { parent, ancestors, path, data });
    } catch (thrown) {
      if (isStackOverflow(thrown, scope.depth)) scope.tooDeep(value);
      if (!isValidationError(thrown)) throw thrown;
      result = thrown;
    }
    // A callback that catches everything must not turn a limit into a pass.
    if (halt) throw halt;
    if (result !== value && typeof (result as Loose)?.then === "function") {
      Promise.resolve(result).catch(() => {});
      mistakeAt(path, "A combinator returned a promise; keep it sync, and wait in a rule that it applies");
    }
    return scope.accept(result, value);
  };
}
