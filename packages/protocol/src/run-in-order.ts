import type { Plan } from "./plan.js";
import type { Scope } from "./scope.js";

/** The meaning of a list: each rule gets the last one's output, skips what it should not see, and a failure ends it. */
export function runInOrder(plans: readonly Plan[], value: unknown, scope: Scope): unknown {
  const { errors } = scope;
  const before = errors.length;
  // for...of would make this stack frame larger, and there are several for each level of a recursion.
  for (let index = 0; index < plans.length; index++) {
    const plan = plans[index]!;
    const isMissing = value === undefined || value === null;
    if (isMissing ? !plan.seesMissing() && scope.notes?.forcedAt !== scope.depth : plan.sees === "only") continue;
    value = plan.run(value, scope);
    if (errors.length > before) break;
  }
  return value;
}
