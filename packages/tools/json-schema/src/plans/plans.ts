import {
  hasPlainPrototype,
  printable,
  type Flow,
  type Meta,
  type PathSegment,
  type Plan,
  type Traits,
} from "@inv/protocol";

export type Path = readonly PathSegment[];
export type MarkerPlan = Extract<Plan, { kind: "validator" | "combinator" }>;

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

export function pathTo(plan: Plan, index: number, path: Path): Path {
  const part = partOf(plan, index);
  return part === undefined ? path : [...path, part];
}

export function sameValueChildren(plan: Plan): Plan[] {
  const target = targetOf(plan);
  return target ? [target] : plan.children.filter((_, index) => partOf(plan, index) === undefined);
}

/** The plans one step down, through a reference too. */
export function plansBelow(plan: Plan): readonly Plan[] {
  const target = targetOf(plan);
  return target ? [target] : plan.children;
}

export const metaOf = (plan: Plan): Meta | undefined =>
  plan.kind === "validator" || plan.kind === "combinator" ? plan.rule.meta : undefined;

/** A value of another kind is some other program's fact of the same name. */
export function fragmentOf(plan: Plan, fact: "reads" | "output"): Traits["jsonSchema"] {
  const given: unknown = metaOf(plan)?.[fact];
  return typeof given === "function" || hasPlainPrototype(given) ? (given as Traits["jsonSchema"]) : undefined;
}

export function nameOf(plan: Plan): string {
  if (plan.kind === "list") return plan.children.length === 1 ? nameOf(plan.children[0]!) : "a list of rules";
  if (plan.kind === "object") return "an object literal";
  return plan.kind === "function" ? "a function rule" : printable(plan.rule.code);
}
