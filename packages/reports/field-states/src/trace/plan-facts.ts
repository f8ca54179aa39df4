import type { CombinatorPlan, Flow, Plan } from "@inv/protocol";

/** What a combinator needs of its children: that all pass, any, or none. A `"lenient"` one passes whatever they do. */
export type Relation = "all" | "any" | "none" | "lenient" | "unknown";

const relations = /* @__PURE__ */ new WeakMap<CombinatorPlan, Relation>();

/** Reads the relation from what the marker declares: its flow, or else the way that its JSON Schema joins theirs. */
export function relationOf(plan: CombinatorPlan): Relation {
  if (!relations.has(plan)) relations.set(plan, readRelation(plan));
  return relations.get(plan)!;
}

function readRelation({ rule, children }: CombinatorPlan): Relation {
  if (rule.build.flow?.kind === "first") return "any";
  const standIns = children.map(() => ({}));
  const schema = typeof rule.jsonSchema === "function" ? rule.jsonSchema(standIns) : rule.jsonSchema;
  if (schema === true) return "lenient";
  if (typeof schema === "object") {
    const holdsChild = (part: unknown): boolean => [part].flat().some((each) => standIns.includes(each as object));
    if (holdsChild(schema.not)) return "none";
    if (holdsChild(schema.anyOf) || holdsChild(schema.oneOf)) return "any";
    if (holdsChild(schema.allOf)) return "all";
  }
  return "unknown";
}

export const changesValue = (plan: Plan): boolean => plan.kind === "combinator" && !!plan.rule.meta?.transforms;

/** Whether a combinator may run rules that are not among its children, other than by a reference. */
export const preparesAsItRuns = (plan: Plan): boolean =>
  plan.kind === "combinator" && !plan.resolve && (!plan.children.length || !!plan.rule.meta?.easy);

/** The key that selects the branch of a tagged union. */
export const tagKeyOf = (flow: Flow | undefined): string | undefined =>
  flow?.kind === "choice" ? (flow.tag ?? flow.scalarTag)?.key : undefined;
