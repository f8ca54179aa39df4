import type { ObjectPlan, Plan } from "@inv/protocol";

const converts = (plan: Plan): boolean => plan.kind === "combinator" && plan.rule.build.flow?.kind === "convert";

/**
 * The object literal that alone checks a shape's keys, if there is one. Only then does a key with no error count as
 * checked: a second literal, or the branch of a `variant`, may never have run.
 */
export function findLiteral(list: Plan): ObjectPlan | undefined {
  const members = list.children.filter((plan) => plan.kind !== "validator");
  const last = members.pop();
  if (!members.every(converts)) return undefined;
  if (last?.kind === "object") return last;
  const wraps = last?.kind === "combinator" && (last.rule.build.flow?.kind === "same" || last.rule.meta?.across);
  return wraps ? findLiteral(last.children[0]!) : undefined;
}
