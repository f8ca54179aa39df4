import type { Plan } from "../contract/plan.js";

/** Whether a plan's own step calls no function of a user's, as far as its marker and its flow tell. */
export function isPureStep(plan: Plan): boolean {
  if (plan.kind === "list" || plan.kind === "object") return true;
  if (plan.kind === "function" || typeof plan.rule.customMessage === "function") return false;
  if (plan.kind === "validator") return !plan.rule.impure;
  const { flow } = plan.rule.build;
  if (flow?.kind === "convert") return !flow.impure;
  return flow?.kind === "choice" ? !!(flow.tag ?? flow.scalarTag) : !!flow && flow.kind !== "reference";
}
