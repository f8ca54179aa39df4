import type { Plan } from "@inv/protocol";
import { tunedList } from "./tuned-list.js";
import { tunedObject } from "./tuned-object.js";

/**
 * A view that gives lists and object literals faster steps of the same meaning. It pays when a plan is run many times,
 * and those who run a plan only once do not ship it.
 */
export function tune(plan: Plan): Plan {
  plan.children.forEach(tune);
  if (plan.kind === "list" && !plan.defers) plan.run = tunedList(plan);
  if (plan.kind === "object") {
    plan.run = tunedObject(plan);
    plan.rule.adapt?.(plan);
  }
  return plan;
}
