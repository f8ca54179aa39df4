import { isValidationError, type Context, type Plan } from "@inv/protocol";
import { flowOf, partOf, sameValueChildren, targetOf } from "./plans.js";

/** What a rule may do to a value that is present. After `"parts"` it has its type still, and an array its length. */
export type Change = "none" | "parts" | "whole";

export function changeBy(plan: Plan): Change {
  if (!mayChange(plan, false)) return "none";
  return keepsShape(plan) ? "parts" : "whole";
}

/** `fills` says whether it counts that a missing value is filled in, as it does inside an object or an array. */
function mayChange(plan: Plan, fills: boolean, seen = [new Set<Plan>(), new Set<Plan>()]): boolean {
  if (seen[+fills]!.has(plan) || (plan.sees === "only" && !fills)) return false;
  seen[+fills]!.add(plan);
  if (plan.kind === "function" || (plan.kind === "object" && plan.rule.extra === "strip")) return true;
  const declared = plan.kind === "combinator" ? (plan.rule.meta?.transforms ?? plan.rule.meta?.easy) : undefined;
  if (declared !== undefined) return declared;
  const target = targetOf(plan);
  if (target) return mayChange(target, fills, seen);
  return plan.children.some((child, index) => mayChange(child, fills || partOf(plan, index) !== undefined, seen));
}

function keepsShape(plan: Plan): boolean {
  const kind = flowOf(plan)?.kind;
  if (plan.kind === "object" || kind === "items" || !mayChange(plan, false)) return true;
  if (plan.kind === "function" || plan.children.some((_, index) => partOf(plan, index) !== undefined)) return false;
  const meta = plan.kind === "combinator" && kind !== "same" ? plan.rule.meta : undefined;
  return !meta?.transforms && !meta?.easy && sameValueChildren(plan).every(keepsShape);
}

/** Whether a value that is present may come out missing. */
export function mayRemove(plan: Plan): boolean {
  if (keepsShape(plan)) return false;
  const meta = plan.kind === "combinator" ? plan.rule.meta : undefined;
  if (typeof meta?.removes === "boolean") return meta.removes;
  if (!meta?.transforms) return plan.kind === "function" || sameValueChildren(plan).some(mayRemove);
  const flow = flowOf(plan);
  return flow?.kind !== "convert" || !!flow.impure || flow.convert.length > 1 || removesBlanks(flow.convert);
}

/** A pure transform that does not say is tried on the values that transforms commonly take for missing. */
const removesBlanks = (convert: (value: unknown, context: Context) => unknown): boolean =>
  ["", " ", "null", "undefined", 0, false, [], {}].some((blank) => {
    try {
      return (convert(blank, undefined as never) ?? undefined) === undefined;
    } catch (thrown) {
      return !isValidationError(thrown);
    }
  });
