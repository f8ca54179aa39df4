// A plan has its list flat, but an id or a description speaks of the array that it was written in.
import { kindOf, listStep, type ListPlan, type Loose, type Meta, type Plan } from "@inv/protocol";
import { metaOf } from "./plans.js";

/** The names that the caller gave to rules. */
export type Names = ReadonlyMap<unknown, string>;

const isAnnotation = (rule: Loose): boolean => !!kindOf(rule) && rule.meta?.annotation === true;

const flat = (rules: unknown): Loose[] =>
  ([rules] as unknown[]).flat(Infinity).filter((rule) => rule !== null && rule !== false);

const holdsOnlyAnnotations = (rules: unknown): boolean => flat(rules).every(isAnnotation);

/** The facts of the annotations that speak of a list as a whole, in order. */
export const annotationsOf = (rules: unknown): Meta[] =>
  (Array.isArray(rules) ? rules : [rules])
    .filter(holdsOnlyAnnotations)
    .flatMap(flat)
    .map((rule) => rule.meta);

const runsInPlace = (rule: Loose): boolean => !isAnnotation(rule) && !(kindOf(rule) && rule.atEnd);

const groups = /* @__PURE__ */ new WeakSet<Plan>();

/** The members of a list, with a list of their own for those that were written with an annotation, or given a name. */
export function membersOf(list: ListPlan, names: Names): readonly Plan[] {
  const written = flat(list.rule);
  if (groups.has(list) || !Array.isArray(list.rule) || !(names.size || written.some(isAnnotation))) {
    return list.children;
  }
  const atEnd = list.children.filter((plan) => plan.kind === "validator" && plan.rule.atEnd);
  const inPlace = list.children.filter((plan) => !atEnd.includes(plan) && metaOf(plan)?.annotation !== true);
  // A combinator has changed the list.
  if (inPlace.length !== written.filter(runsInPlace).length) return list.children;

  let next = 0;
  const within = (rules: Loose): Plan[] => {
    if (Array.isArray(rules)) return rules.flatMap(regroup);
    return runsInPlace(rules) ? [inPlace[next++]!] : [];
  };
  const regroup = (rules: unknown): Plan[] => {
    if (holdsOnlyAnnotations(rules)) return [];
    const members = within(rules);
    return names.has(rules) || annotationsOf(rules).length ? [groupOf(rules, members, list)] : members;
  };
  return [...within(list.rule), ...atEnd];
}

function groupOf(rule: Loose, children: Plan[], { defers = false }: ListPlan): Plan {
  const seesMissing = (): boolean => children.some((child) => child.seesMissing());
  const group: ListPlan = { kind: "list", rule, children, run: listStep, seesMissing, sees: undefined, defers };
  groups.add(group);
  return group;
}

/** By which arrays, literals and combinators named rules are known where others use them. */
export function namesFor(entries: readonly (readonly [string, unknown])[]): Names {
  const names = new Map<unknown, string>();
  const add = (rules: Loose, name: string): void => {
    // A name for `isString` is not meant for every string.
    const isShared = kindOf(rules) && !rules.children?.length;
    if (typeof rules === "object" && rules && !isShared && !names.has(rules)) names.set(rules, name);
  };
  for (const [name, rules] of entries) add(rules, name);
  for (const [name, rules] of entries) {
    // `[required, shape]` and `shape` say the same of a value that is present.
    const rest = Array.isArray(rules) ? rules.filter((rule) => !kindOf(rule) || rule.seesMissing !== "only") : [];
    if (rest.length === 1) add(rest[0], name);
  }
  return names;
}
