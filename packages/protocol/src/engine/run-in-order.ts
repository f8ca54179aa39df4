import type { Plan } from "../contract/plan.js";
import type { Scope } from "../contract/scope.js";
import { passesQuickly } from "./quick-test.js";

/**
 * The meaning of a list, as the `run` of its plan: each rule gets the last one's output, skips what it should not see,
 * and a failure ends it.
 */
export function listStep(this: Pick<Plan, "children">, value: unknown, scope: Scope): unknown {
  const { children } = this;
  const { errors } = scope;
  const before = errors.length;
  // for...of would make this stack frame larger, and there are several for each level of a recursion. The one string
  // that `sees` can be is "only", and `typeof` finds it with no call in V8.
  for (let index = 0; index < children.length; index++) {
    const plan = children[index]!;
    if (value === undefined || value === null) {
      if (!plan.seesMissing() && scope.notes?.forcedAt !== scope.depth) continue;
    } else if (typeof plan.sees === "string" || passesQuickly(plan.quickTest, value)) continue;
    value = plan.run(value, scope);
    if (errors.length > before) break;
  }
  return value;
}

/** Runs some plans as a list. */
export function runInOrder(plans: readonly Plan[], value: unknown, scope: Scope): unknown {
  return listStep.call({ children: plans }, value, scope);
}
