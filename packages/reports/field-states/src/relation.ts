import type { CombinatorPlan } from "@inv/protocol";

/** How many of its children a combinator needs to pass. */
export type Relation = "all" | "any" | "none" | "unknown";

/** Reads the relation from what the marker declares: its flow, or else the way that its JSON Schema joins theirs. */
export function relationOf({ rule, children }: CombinatorPlan): Relation {
  if (rule.build.flow?.kind === "first") return "any";
  const standIns = children.map(() => ({}));
  const schema = typeof rule.jsonSchema === "function" ? rule.jsonSchema(standIns) : undefined;
  if (typeof schema === "object") {
    const holdsChild = (part: unknown): boolean => [part].flat().some((each) => standIns.includes(each as object));
    if (holdsChild(schema.not)) return "none";
    if (holdsChild(schema.anyOf) || holdsChild(schema.oneOf)) return "any";
    if (holdsChild(schema.allOf)) return "all";
  }
  return "unknown";
}
