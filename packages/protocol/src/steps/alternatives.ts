import type { Plan } from "../contract/plan.js";
import type { Notes, Scope } from "../contract/scope.js";

/** Whether rules that are not known yet may be reached: a reference, or what an easy combinator applies. */
function mayRecurse(plans: readonly Plan[], seen: Set<Plan>): boolean {
  for (const plan of plans) {
    if (plan.kind === "combinator" && (plan.resolve ?? plan.rule.meta?.easy)) return true;
    if (!plan.children.length || (plan.kind !== "list" && seen.size === seen.add(plan).size)) continue;
    if (mayRecurse(plan.children, seen)) return true;
  }
  return false;
}

const isQuick = (plan: Plan): boolean => !!plan.quickTest;

const newMap = (): Map<unknown, unknown> => new Map();

const ownNotes = (_value: unknown, scope: Scope): Notes | undefined => scope.notes;

// Through `call`, so that an async run gets the same map each time it comes back to the step.
const sharingNotes = (value: unknown, scope: Scope): Notes | undefined =>
  scope.notes?.shared ? scope.notes : { ...scope.notes, shared: scope.call(newMap, value) as Map<unknown, unknown> };

/**
 * For a step that tries several children on one value: gives the `notes` to put on each of its forks. With them,
 * recursive rules check an object once however many branches ask, where the time would otherwise double at each level.
 * @example const notesAt = notesForAlternatives(plan.children); ... const notes = notesAt(value, scope); fork.notes = notes;
 */
export const notesForAlternatives = (
  branches: readonly Plan[],
): ((value: unknown, scope: Scope) => Notes | undefined) =>
  branches.every(isQuick) || !mayRecurse(branches, new Set()) ? ownNotes : sharingNotes;
