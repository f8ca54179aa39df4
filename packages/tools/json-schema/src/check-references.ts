import { mistakeAt, type PathSegment, type Plan } from "@inv/protocol";
import { pathTo, sameValueChildren, targetOf } from "./plans.js";

/** Both are far above what written rules reach. The first keeps the stack safe, and the second ends chains that fan out. */
const MAX_NESTED = 200;
const MAX_TARGETS = 20_000;

const ENDLESS = "lazy() makes new rules without end; keep them in a constant, as in lazy(() => tree)";
const CIRCULAR = "lazy() leads back to itself on the same value; recurse in a property or an item";

/** Resolves every reference, so that whatever walks the plan afterwards comes to an end. */
export function checkReferences(root: Plan): void {
  const places = new Map<Plan, readonly PathSegment[]>();
  const visit = (plan: Plan, path: readonly PathSegment[], nested: number, entry?: readonly PathSegment[]): void => {
    plan.children.forEach((child, index) => visit(child, pathTo(plan, index, path), nested, entry));
    const target = targetOf(plan);
    if (!target || places.has(target)) return;
    if (nested >= MAX_NESTED || places.size >= MAX_TARGETS) mistakeAt(entry ?? path, ENDLESS);
    places.set(target, path);
    visit(target, path, nested + 1, entry ?? path);
  };
  visit(root, [], 0);

  const isOpen = new Map<Plan, boolean>();
  const follow = (plan: Plan, path: readonly PathSegment[]): void => {
    if (isOpen.get(plan)) mistakeAt(path, CIRCULAR);
    if (isOpen.has(plan)) return;
    isOpen.set(plan, true);
    for (const child of sameValueChildren(plan)) follow(child, path);
    isOpen.set(plan, false);
  };
  for (const [target, path] of places) follow(target, path);
}
