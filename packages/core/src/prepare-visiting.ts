import type { Plan, Rules } from "@inv/protocol";
import { prepare } from "./prepare.js";

/**
 * Prepares rules for a view that watches or takes over every step. `visit` is given each plan once, children first,
 * and may replace its `run`. That includes the plans of rules that turn up only during a run.
 */
export function prepareVisiting(rules: Rules, visit: (plan: Plan) => void): Plan {
  const view = (plan: Plan): Plan => {
    plan.children.forEach(view);
    visit(plan);
    return plan;
  };
  return prepare(rules, view);
}
