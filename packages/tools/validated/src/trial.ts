import { openScope } from "@inv/core";
import { isHalt, isPlainTest, passesQuickly, type Plan, type Scope, type Settings } from "@inv/protocol";

/** A quick way to pass a call. There are no outputs to gather, and a scope that got no error serves the next call too. */
export interface Trial {
  readonly lists: readonly Plan[];
  /** What each list comes to for a value that is present. */
  readonly steps: readonly Plan[];
  readonly settings: Settings;
  idle: Scope | undefined;
}

/** Whether running a plan twice does no harm: it changes nothing, warns of nothing, and calls no code of a user's. */
function isInert(plan: Plan, seen: Set<Plan>): boolean {
  if (plan.kind === "validator") return isPlainTest(plan) && typeof plan.rule.customMessage !== "function";
  if (plan.kind !== "list" && plan.kind !== "object") return false;
  if (seen.has(plan)) return true;
  seen.add(plan);
  return plan.children.every((child) => isInert(child, seen));
}

/** A trial for the plan of `argumentRules`, if its rules allow one. */
export function trialFor(plan: Plan, settings: Settings): Trial | undefined {
  if (plan.kind !== "combinator" || !plan.rule.meta?.byPosition) return undefined;
  const lists = plan.children;
  const seen = new Set<Plan>();
  if (!lists.every((list) => isInert(list, seen))) return undefined;
  const steps = lists.map((list) => {
    const [only, other] = list.children;
    return only?.kind === "object" && !other ? only : list;
  });
  return { lists, steps, settings, idle: undefined };
}

/**
 * Whether the arguments surely pass as they are, in which case they are filled up to one for each definition. If not,
 * it is for a whole run to find out and to say why.
 */
export function passesTrial(trial: Trial, args: unknown[]): boolean {
  const { lists, steps } = trial;
  if (args.length > lists.length) return false;
  for (let index = 0; index < lists.length; index++) {
    const list = lists[index]!;
    const value = index < args.length ? args[index] : undefined;
    if (passesQuickly(list.quickTest, value)) continue;
    if (!passesStep(trial, value === undefined || value === null ? list : steps[index]!, value)) return false;
  }
  while (args.length < lists.length) args.push(undefined);
  return true;
}

function passesStep(trial: Trial, step: Plan, value: unknown): boolean {
  // A getter may call the function again, so a scope is taken for as long as it is in use.
  const scope = trial.idle ?? openScope(trial.settings).enter({});
  trial.idle = undefined;
  try {
    step.run(value, scope);
  } catch (thrown) {
    if (!isHalt(thrown)) throw thrown;
    return false;
  }
  if (scope.errors.length) return false;
  trial.idle = scope;
  return true;
}
