import { isRuleError, type Flow, type Plan, type Scope } from "@inv/protocol";
import { tagKeyOf } from "../trace/plan-facts.js";
import { scopeAt, type Place, type Run } from "../trace/run.js";
import type { Tracer } from "../trace/tracer.js";

/** Whether a field would fail if it were absent, with its conditions as they stand. */
export function wouldRefuseAbsence(tracer: Tracer, list: Plan, place: Place, run: Run | undefined): boolean {
  if (run?.ended && run.input === undefined) return !!run.error;
  if (fixedAnswers.has(list)) return fixedAnswers.get(list)!;
  const before = tracer.placeBoundSteps;
  const refuses = !!suppose(tracer, place, (scope) => {
    list.run(undefined, scope);
    return scope.errors.length;
  });
  if (tracer.placeBoundSteps === before) fixedAnswers.set(list, refuses);
  return refuses;
}

/** The answers that are the same at every place. Asking for each item would take most of a long array's time. */
const fixedAnswers = /* @__PURE__ */ new WeakMap<Plan, boolean>();

/** The branch that a choice would take, had the run got to it, or `undefined` if it cannot say. */
export function wouldSelect(
  tracer: Tracer,
  flow: Flow & { kind: "choice" },
  value: unknown,
  place: Place,
): number | undefined {
  if (tagKeyOf(flow) === undefined) tracer.placeBoundSteps++;
  return suppose(tracer, place, (scope) => flow.select(value, scope));
}

function suppose<Answer>(tracer: Tracer, place: Place, question: (scope: Scope) => Answer): Answer | undefined {
  try {
    return tracer.ask(place, () => question(scopeAt(place)));
  } catch (thrown) {
    if (isRuleError(thrown)) throw thrown;
    // No other view makes this call, and a predicate may count on the rules before it having passed.
    return undefined;
  }
}
