import { openScope } from "@inv/core";
import { isHalt, isPlainTest, passesQuickly, type Plan, type Scope, type Settings } from "@inv/protocol";

/** Whether the arguments surely pass as they are. If not, it is for a whole run to find out and to say why. */
export type Trial = (args: unknown[]) => boolean;

/** Whether running a plan twice does no harm: it changes nothing, warns of nothing, and calls no code of a user's. */
function isInert(plan: Plan, seen: Set<Plan>): boolean {
  if (plan.kind === "validator") return isPlainTest(plan) && typeof plan.rule.customMessage !== "function";
  if (plan.kind !== "list" && plan.kind !== "object") return false;
  if (seen.has(plan)) return true;
  seen.add(plan);
  return plan.children.every((child) => isInert(child, seen));
}

/**
 * A trial for the plan of `argumentRules`, if its rules allow one. It allocates nothing for a call that passes: there
 * are no outputs to gather, and a scope that got no error serves the next call too.
 */
export function trialFor(plan: Plan, settings: Settings): Trial | undefined {
  if (plan.kind !== "combinator" || !plan.rule.meta?.byPosition) return undefined;
  const lists = plan.children;
  const seen = new Set<Plan>();
  if (!lists.every((list) => isInert(list, seen))) return undefined;
  // A list of one rule means that rule, for a value that is present.
  const steps = lists.map((list) => (list.children.length === 1 && list.children[0]!.kind === "object" ? list.children[0]! : list));

  let idle: Scope | undefined;
  const passes = (step: Plan, value: unknown): boolean => {
    // A getter may call the function again, so a scope is taken for as long as it is in use.
    const scope = idle ?? openScope(settings).enter({});
    idle = undefined;
    try {
      step.run(value, scope);
    } catch (thrown) {
      if (!isHalt(thrown)) throw thrown;
      return false;
    }
    if (scope.errors.length) return false;
    idle = scope;
    return true;
  };

  return (args) => {
    if (args.length > lists.length) return false;
    for (let index = 0; index < lists.length; index++) {
      const list = lists[index]!;
      const value = index < args.length ? args[index] : undefined;
      if (passesQuickly(list.quickTest, value)) continue;
      if (!passes(value === undefined || value === null ? list : steps[index]!, value)) return false;
    }
    while (args.length < lists.length) args.push(undefined);
    return true;
  };
}
