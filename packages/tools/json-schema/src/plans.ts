import type { Flow, PathSegment, Plan } from "@inv/protocol";

/** Stands in a path for any item or key. */
const ANY_PART = "*";

export const targetOf = (plan: Plan): Plan | undefined => (plan.kind === "combinator" ? plan.resolve?.() : undefined);

export const flowOf = (plan: Plan): Flow | undefined => (plan.kind === "combinator" ? plan.rule.build.flow : undefined);

/** The part of the value that a child runs on, or `undefined` if it runs on the value itself. */
export function partOf(plan: Plan, index: number): PathSegment | undefined {
  if (plan.kind === "object") return plan.keys[index];
  const part = plan.kind === "combinator" ? plan.rule.children[index]!.part : undefined;
  return part === true ? ANY_PART : part;
}

export function pathTo(plan: Plan, index: number, path: readonly PathSegment[]): readonly PathSegment[] {
  const part = partOf(plan, index);
  return part === undefined ? path : [...path, part];
}

export function sameValueChildren(plan: Plan): Plan[] {
  const target = targetOf(plan);
  return target ? [target] : plan.children.filter((_, index) => partOf(plan, index) === undefined);
}
