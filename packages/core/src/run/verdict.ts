import { isPureStep, type Plan, type Settings } from "@inv/protocol";
import { execute, passes } from "./execute.js";
import { Position } from "./position.js";

function isPure(root: Plan): boolean {
  // A set's iterator reaches what is added on the way.
  const plans = new Set([root]);
  for (const plan of plans) {
    if (!isPureStep(plan) || (plan.kind === "combinator" && plan.rule.version === 2)) return false;
    for (const child of plan.children) plans.add(child);
  }
  return true;
}

/** `passes` for a plan that serves many values. It stops at the first error, where nobody could tell. */
export function verdictFor(plan: Plan): (value: unknown, settings: Settings) => boolean {
  let mayStop: boolean | undefined;
  return (value, settings) => {
    if (!(mayStop ??= isPure(plan))) return passes(plan, value, settings);
    const { maxErrors, maxDepth, data } = settings;
    const verdictErrors: Settings["verdictErrors"] = [];
    execute(plan, value, new Position({ maxErrors, maxDepth, data, verdictErrors }, verdictErrors, 0));
    return !verdictErrors.length;
  };
}
