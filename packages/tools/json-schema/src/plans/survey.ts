import { mistakeAt, type ObjectMode, type Plan } from "@inv/protocol";
import { partOf, pathTo, plansBelow, sameValueChildren, targetOf, type Path } from "./plans.js";

/** What one walk over all the plans finds. */
export interface Survey {
  /** The mode that the wrappers above a plan hand down to it. */
  readonly modes: ReadonlyMap<Plan, ObjectMode>;
  /** The plans that stand in several places, and are too large to write out in each. */
  readonly large: ReadonlySet<Plan>;
}

/** Both are far above what written rules reach. The first keeps the stack safe, and the second ends chains that fan out. */
const MAX_NESTED = 200;
const MAX_TARGETS = 20_000;

/** How many plans the copies of one part may add up to. A property takes about four. */
const MAX_REPEATED = 2000;
/** A part of this many plans is written out however often it is used, since a reference would save little. */
const SMALL = 10;

const ENDLESS = "lazy() makes new rules without end; keep them in a constant, as in lazy(() => tree)";
const CIRCULAR = "lazy() leads back to itself on the same value; recurse in a property or an item";

/** Resolves every reference, so that whatever walks the plans afterwards comes to an end. */
export function survey(roots: readonly (readonly [Plan, Path])[]): Survey {
  const modes = new Map<Plan, ObjectMode>();
  const uses = new Map<Plan, number>();
  const targets = new Map<Plan, Path>();
  const visit = (plan: Plan, mode: ObjectMode, path: Path, nested: number, entry?: Path): void => {
    uses.set(plan, (uses.get(plan) ?? 0) + 1);
    if (modes.has(plan)) return;
    modes.set(plan, mode);
    plan.children.forEach((child, index) =>
      visit(child, modeOfChild(plan, index, mode), pathTo(plan, index, path), nested, entry),
    );
    const target = targetOf(plan);
    if (!target) return;
    if (!targets.has(target)) {
      if (nested >= MAX_NESTED || targets.size >= MAX_TARGETS) mistakeAt(entry ?? path, ENDLESS);
      targets.set(target, path);
    }
    visit(target, mode, path, nested + 1, entry ?? path);
  };
  for (const [root, path] of roots) visit(root, {}, path, 0);
  refuseCircles(targets);
  return { modes, large: findLarge(uses) };
}

function modeOfChild(plan: Plan, index: number, outer: ObjectMode): ObjectMode {
  const mode = partOf(plan, index) === undefined ? outer : (outer.forParts?.() ?? {});
  return (plan.kind === "combinator" && plan.rule.children[index]!.objects?.(mode)) || mode;
}

function refuseCircles(targets: ReadonlyMap<Plan, Path>): void {
  const isOpen = new Map<Plan, boolean>();
  const follow = (plan: Plan, path: Path): void => {
    if (isOpen.get(plan)) mistakeAt(path, CIRCULAR);
    if (isOpen.has(plan)) return;
    isOpen.set(plan, true);
    for (const child of sameValueChildren(plan)) follow(child, path);
    isOpen.set(plan, false);
  };
  for (const [target, path] of targets) follow(target, path);
}

function findLarge(uses: ReadonlyMap<Plan, number>): Set<Plan> {
  const large = new Set<Plan>();
  const sizes = new Map<Plan, number>();
  const sizeOf = (plan: Plan): number => {
    if (sizes.has(plan)) return sizes.get(plan)!;
    // A plan that recurs, or that is large, is written as a reference.
    sizes.set(plan, 1);
    let size = 1;
    for (const child of plansBelow(plan)) size += sizeOf(child);
    if (size > SMALL && (uses.get(plan)! - 1) * size > MAX_REPEATED) large.add(plan);
    else sizes.set(plan, size);
    return sizes.get(plan)!;
  };
  for (const plan of uses.keys()) sizeOf(plan);
  return large;
}
