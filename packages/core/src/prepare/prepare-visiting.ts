import type { Plan, Rules } from "@inv/protocol";
import { prepare } from "./prepare.js";

/**
 * Prepares rules for a view that watches or takes over every step. `visit` is given each plan once, children first,
 * and may replace its `run`. That includes the plans of rules that turn up only during a run. A view that passes
 * warnings on says so with version 2.
 */
export function prepareVisiting(rules: Rules, visit: (plan: Plan) => void, version = 1): Plan {
  const view = (root: Plan): Plan => {
    const visited = new Set<Plan>();
    const walk = (plan: Plan): void => {
      // No other plan stands in more than one place.
      if (plan.kind === "object" || plan.kind === "combinator") {
        if (visited.has(plan)) return;
        visited.add(plan);
      }
      plan.children.forEach(walk);
      visit(plan);
    };
    walk(root);
    return root;
  };
  return prepare(rules, view, { shares: true, version });
}
