import {
  isPlainTest,
  isRuleError,
  ValidationError,
  type Failure,
  type Plan,
  type Scope,
  type Select,
} from "@inv/protocol";
import type { Place, Run } from "./run.js";
import type { Tracer } from "./tracer.js";

/** Whether a field would fail if it were absent, with its conditions as they stand. */
export function wouldRefuseAbsence(tracer: Tracer, list: Plan, place: Place, run: Run | undefined): boolean {
  if (run?.ended && run.input === undefined) return !!run.error;
  if (fixedAnswers.has(list)) return fixedAnswers.get(list)!;
  const refuses = !!suppose(tracer, place, (scope) => {
    list.run(undefined, scope);
    return scope.errors.length;
  });
  if (list.children.every((plan) => !plan.seesMissing() || isPlainTest(plan))) fixedAnswers.set(list, refuses);
  return refuses;
}

/** The answers that are the same at every place. Asking for each item would take most of a long array's time. */
const fixedAnswers = /* @__PURE__ */ new WeakMap<Plan, boolean>();

/** The branch that a choice would take, had the run got to it, or `undefined` if it cannot say. */
export const wouldSelect = (tracer: Tracer, select: Select, value: unknown, place: Place): number | undefined =>
  suppose(tracer, place, (scope) => select(value, scope));

function suppose<Answer>(tracer: Tracer, place: Place, question: (scope: Scope) => Answer): Answer | undefined {
  const scope = wordless(place.scope.fork());
  scope.notes = undefined;
  try {
    return tracer.ask(place, () => question(scope));
  } catch (thrown) {
    if (isRuleError(thrown)) throw thrown;
    // No other view makes this call, and a predicate may count on the rules before it having passed.
    return undefined;
  }
}

/** A scope whose failures have no text, since a message may be a user's function. */
const wordless = (scope: Scope): Scope =>
  Object.assign(Object.create(scope) as Scope, {
    fail(this: Scope, { code }: Failure, value: unknown): unknown {
      this.errors.push(new ValidationError("", { code, path: this.path }));
      return value;
    },
    fork(this: Scope, errors?: ValidationError[]): Scope {
      return wordless(scope.fork.call(this, errors));
    },
    enter(this: Scope, container?: unknown): Scope {
      return wordless(scope.enter.call(this, container));
    },
  });
