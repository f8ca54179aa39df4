import type { CombinatorPlan, Loose, Plan, Tag, Traits } from "@inv/protocol";

/** What rules take. A conversion that does not say is `"opaque"`: the rules after it tell nothing of its input. */
export type Kind = "one" | "array" | "object" | "opaque";

/** The child to follow, for each tagged choice whose tag is known. */
export type Choices = ReadonlyMap<Plan, number>;

/** The marker's schema, with a stand-in for each child that shows where the child went. */
function schemaOf({ jsonSchema }: Traits, standIns: object[] = []): Record<string, Loose> {
  const schema = typeof jsonSchema === "function" ? jsonSchema(standIns as never) : jsonSchema;
  return typeof schema === "object" ? schema : {};
}

/** What a marker says that it takes. One that takes arrays among other things, as `minLength` does, decides nothing. */
function declaredKinds({ meta }: Traits, schema: Record<string, Loose>): Kind[] {
  if (schema.type === "object") return ["object"];
  const types = [meta?.types ?? schema.type ?? []].flat() as string[];
  if (types.includes("array")) return types.length === 1 ? ["array"] : [];
  return types.length && !types.includes("object") ? ["one"] : [];
}

/** One walk over the rules of one value, which gathers the rules of its parts. It knows no rule by name. */
export class Survey {
  /** The rules of each declared key or index. */
  readonly fields = new Map<string, Plan[]>();
  readonly positions: Plan[][] = [];
  /** The rules of any other key, and of any other item. */
  readonly others: Plan[] = [];
  readonly items: Plan[] = [];
  /** The first tagged choice that is still open. */
  choice: { readonly plan: Plan; readonly tag: Tag<unknown> } | undefined;
  readonly #seen = new Map<Plan, Kind[]>();

  constructor(private readonly choices: Choices) {}

  /** What any of the plans takes. It is empty if none of them says. */
  kindsOf(plans: readonly Plan[]): Kind[] {
    return [...new Set(plans.flatMap((plan) => this.#visit(plan)))];
  }

  #visit(plan: Plan): Kind[] {
    if (!this.#seen.has(plan)) {
      // Rules that lead back here add nothing.
      this.#seen.set(plan, []);
      this.#seen.set(plan, this.#read(plan));
    }
    return this.#seen.get(plan)!;
  }

  #read(plan: Plan): Kind[] {
    if (plan.sees === "only") return [];
    switch (plan.kind) {
      case "list":
        return plan.children.map((member) => this.#visit(member)).find((kinds) => kinds.length) ?? [];
      case "object":
        plan.keys.forEach((key, index) => typeof key === "string" && this.#addField(key, plan.children[index]!));
        return ["object"];
      case "validator":
        return declaredKinds(plan.rule, plan.rule.meta?.types ? {} : schemaOf(plan.rule));
      case "combinator":
        return plan.resolve ? this.#visit(plan.resolve()) : this.#readCombinator(plan);
      default:
        return [];
    }
  }

  #readCombinator(plan: CombinatorPlan): Kind[] {
    const { rule, children } = plan;
    const { flow } = rule.build;
    const tag = flow?.kind === "choice" && (flow.tag ?? flow.scalarTag);
    if (tag) {
      if (this.choices.has(plan)) return this.kindsOf([children[this.choices.get(plan)!]!]).concat("object");
      this.choice ??= { plan, tag };
    }
    const standIns = children.map(() => ({}));
    const schema = schemaOf(rule, standIns);
    const isArray = flow?.kind === "items" || rule.meta?.wrapsInArray;
    const declared: Kind[] = isArray ? ["array"] : declaredKinds(rule, schema);
    if (flow?.kind === "convert" && !declared.length) {
      const keepsKind = rule.meta?.tidies || (rule.meta?.removes && rule.jsonSchema === true);
      return keepsKind ? [] : ["opaque"];
    }

    const whole: Plan[] = [];
    const guessed: Kind[] = [];
    children.forEach((child, index) => {
      // What is excluded, and the rules for a dictionary's keys, say nothing of how to read a value.
      if (standIns[index] === schema.not || standIns[index] === schema.propertyNames) return;
      const { part } = rule.children[index]!;
      if (part === undefined) whole.push(child);
      else guessed.push(...this.#addPart(part, child, declared));
    });
    const inner = this.kindsOf(whole);
    // Beside a branch that takes an array, one that names no type, such as `equals("all")`, takes one value.
    if (flow?.kind === "first" && inner.length && whole.some((branch) => !this.#visit(branch).length))
      inner.push("one");
    return [declared, inner].find((kinds) => kinds.length) ?? guessed;
  }

  /** Notes the rules of a part, and gives the kinds of value that have such a part. */
  #addPart(part: unknown, rules: Plan, declared: readonly Kind[]): Kind[] {
    if (typeof part === "string") {
      this.#addField(part, rules);
      return ["object"];
    }
    if (typeof part === "number") {
      (this.positions[part] ??= []).push(rules);
      return ["array"];
    }
    if (part !== true) return [];
    if (!declared.includes("object")) this.items.push(rules);
    if (!declared.includes("array")) this.others.push(rules);
    return ["array", "object"];
  }

  #addField(key: string, rules: Plan): void {
    if (!this.fields.get(key)?.push(rules)) this.fields.set(key, [rules]);
  }
}
