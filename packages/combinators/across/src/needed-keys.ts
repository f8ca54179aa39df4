import type { CombinatorPlan, Loose, Plan } from "@inv/protocol";

type Key = string | symbol;

/** The tags that select a branch, each with its value. With none, it holds for every object. */
type Tags = readonly (readonly [key: string, value: unknown])[];

/** A key that is sure to be there without the partial mode, in the objects that have these tags. */
export interface Need {
  readonly key: Key;
  readonly tags: Tags;
}

/** The children that the value itself must pass. Without a flow, the marker's schema tells which they are. */
function alwaysRun(plan: CombinatorPlan): readonly Plan[] {
  if (plan.resolve) return [plan.resolve()];
  const { build, jsonSchema, children } = plan.rule;
  if (build.flow) return build.flow.kind === "same" ? plan.children : [];
  const standIns = children.map(() => ({}));
  const schema: Loose = typeof jsonSchema === "function" && jsonSchema(standIns);
  const all: unknown[] = [schema, ...(schema?.allOf ?? [])];
  return plan.children.filter((_, index) => children[index]!.part === undefined && all.includes(standIns[index]));
}

/** The cases in which a plan that `isSought` is sure to run on the value. */
function casesOf(root: Plan, isSought: (plan: Plan) => boolean): Tags[] {
  const seen = new Map<Plan, Tags[]>();

  const visit = (plan: Plan): Tags[] => {
    if (!seen.has(plan)) {
      // Rules that lead back here add nothing.
      seen.set(plan, []);
      seen.set(plan, [...new Set(read(plan))]);
    }
    return seen.get(plan)!;
  };

  const read = (plan: Plan): Tags[] => {
    if (isSought(plan)) return [[]];
    if (plan.kind === "list") return plan.children.flatMap(visit);
    if (plan.kind !== "combinator") return [];
    const { flow } = plan.rule.build;
    if (flow?.kind !== "choice" && flow?.kind !== "first") return alwaysRun(plan).flatMap(visit);
    const tag = flow.kind === "choice" && (flow.tag ?? flow.scalarTag);
    const branches = plan.children.map(visit);
    if (tag) return branches.flatMap((cases, at) => cases.map((tags): Tags => [[tag.key, tag.values[at]], ...tags]));
    const mayRunNone = flow.kind === "choice" && branches.length < 2;
    return !mayRunNone && branches.every(isAlways) ? [[]] : [];
  };

  return visit(root);
}

const isAlways = (cases: readonly Tags[]): boolean => cases.some((tags) => !tags.length);

/** Whether the rule refuses `undefined` or replaces it. A test that needs its context cannot be asked. */
function endsAbsence({ kind, sees, rule }: Plan): boolean {
  if (!sees) return false;
  if (kind === "combinator") return sees === "only" && rule.build.flow?.kind === "convert";
  return kind === "validator" && !rule.impure && rule.test.length < 2 && !(rule.test as Loose)(undefined);
}

/** Those of `keys` that only a partial mode lets be absent. It follows references, so a `build` must not call it yet. */
export const neededKeys = (shape: Plan, keys: readonly Key[]): Need[] =>
  keys.flatMap((key) =>
    casesOf(shape, (plan) => {
      const rules = plan.kind === "object" && plan.children[plan.keys.indexOf(key)];
      return !!rules && isAlways(casesOf(rules, endsAbsence));
    }).map((tags) => ({ key, tags })),
  );
