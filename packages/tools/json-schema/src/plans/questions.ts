// Plans form a graph, so a question that walks them must not answer twice for one plan.
import type { Plan } from "@inv/protocol";
import { plansBelow } from "./plans.js";

export type Question = (plan: Plan) => boolean;

/** For a question that asks only about the rules for the same value, among which there is no cycle. */
export function remembered(ask: Question): Question {
  const answers = new WeakMap<Plan, boolean>();
  return (plan) => {
    if (!answers.has(plan)) answers.set(plan, ask(plan));
    return answers.get(plan)!;
  };
}

/** Asks whether `judge` says yes of a plan or of any below it. It says no to skip those below, and nothing to go on. */
export function anywhere(judge: (plan: Plan) => boolean | undefined): Question {
  const answers = new WeakMap<Plan, boolean>();
  return (start) => {
    const seen = new Set<Plan>();
    const search = (plan: Plan): boolean => {
      const known = answers.get(plan);
      if (known !== undefined || seen.has(plan)) return !!known;
      seen.add(plan);
      const isFound = judge(plan) ?? plansBelow(plan).some(search);
      if (isFound) answers.set(plan, true);
      return isFound;
    };
    // A no inside a cycle is sure only once the whole search has found nothing.
    if (search(start)) return true;
    for (const plan of seen) answers.set(plan, false);
    return false;
  };
}
