import { isPlainTest, type Plan, type Step } from "@inv/protocol";
import { changesValue, relationOf } from "./plan-facts.js";

/** Stands for whatever a user's factory would give. */
const FILLED = true;

/** The step that runs in a plan's place when a missing value is tried on it. It calls no factory and no function rule. */
export function standInFor(plan: Plan, step: Step): Step {
  if (plan.kind === "function") return (value) => value;
  if (plan.kind !== "combinator") return step;
  const { flow } = plan.rule.build;
  if (flow?.kind === "convert" && flow.impure) return () => FILLED;
  if (plan.children.length !== 1 || !changesValue(plan) || relationOf(plan) !== "lenient") return step;
  // It answers its child's failure with another value.
  return (value, scope) => {
    const fork = scope.fork();
    const output = plan.children[0]!.run(value, fork);
    return fork.errors.length ? FILLED : output;
  };
}

/** Whether a stand-in may do one thing here, and another there. */
export function mayReadContext(plan: Plan): boolean {
  if (plan.kind !== "combinator") return plan.kind === "validator" && !isPlainTest(plan);
  const { flow } = plan.rule.build;
  if (!flow) return !plan.rule.meta?.rewords;
  return flow.kind === "choice" || (flow.kind === "convert" && !flow.impure && flow.convert.length > 1);
}
