import { printable, type PathSegment, type Plan } from "@inv/protocol";

/** A rule that may make the output differ from the input. */
export interface Change {
  readonly path: readonly PathSegment[];
  readonly name: string;
}

function nameIfChanging(plan: Plan): string | undefined {
  if (plan.kind === "function") return "a function rule";
  if (plan.kind === "object") return plan.rule.extra === "strip" ? "stripping of undeclared keys" : undefined;
  if (plan.kind !== "combinator") return undefined;
  const { meta, code } = plan.rule;
  return (meta?.transforms ?? meta?.easy) ? printable(code) : undefined;
}

function pathTo(plan: Plan, index: number, path: readonly PathSegment[]): readonly PathSegment[] {
  if (plan.kind === "object") return [...path, plan.keys[index]!];
  const part = plan.kind === "combinator" ? plan.rule.children[index]?.part : undefined;
  return part === undefined ? path : [...path, part === true ? "*" : part];
}

/** The first such rule, if there is one. */
export function findChange(plan: Plan, path: readonly PathSegment[] = [], seen = new Set<Plan>()): Change | undefined {
  if (seen.has(plan)) return undefined;
  seen.add(plan);
  const name = nameIfChanging(plan);
  if (name) return { path, name };
  if (plan.kind === "combinator" && plan.resolve) return findChange(plan.resolve(), path, seen);
  for (const [index, child] of plan.children.entries()) {
    const change = findChange(child, pathTo(plan, index, path), seen);
    if (change) return change;
  }
  return undefined;
}
