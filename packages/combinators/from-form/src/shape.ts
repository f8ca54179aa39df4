import type { Plan, Tag } from "@inv/protocol";
import { Survey, type Choices, type Kind } from "./survey.js";

/** The rules of a list that always run, with wrappers opened. */
const membersOf = (list: Plan): Plan[] =>
  list.children.flatMap((member) =>
    member.kind === "combinator" && member.rule.build.flow?.kind === "same" ? membersOf(member.children[0]!) : member,
  );

/** Whether a missing value must fail: a check waits for the end of the list, and nothing fills the value before it. */
function isRequired(list: Plan): boolean {
  const seeing = membersOf(list).filter((member) => member.sees);
  return (
    seeing.every((member) => member.kind === "validator") && seeing.some(({ rule }) => "atEnd" in rule && rule.atEnd)
  );
}

/** Keeps one shape for each set of plans, so that recursive rules have only so many, whatever names are sent. */
export class Shapes {
  readonly #ids = new Map<Plan, number>();
  readonly #known = new Map<string, Shape>();

  of(plans: readonly Plan[]): Shape {
    for (const plan of plans) if (!this.#ids.has(plan)) this.#ids.set(plan, this.#ids.size);
    const key = [...new Set(plans.map((plan) => this.#ids.get(plan)))].sort().join();
    if (!this.#known.has(key)) this.#known.set(key, new Shape(this, plans, new Map()));
    return this.#known.get(key)!;
  }
}

/** How the rules at one place want their part of a form read. The shapes below it are made when a name leads there. */
export class Shape {
  readonly kinds: readonly Kind[];
  readonly takesArray: boolean;
  readonly takesObject: boolean;
  /** The rules refuse a missing value. */
  readonly isRequired: boolean;
  /** The declared keys with a dot or a bracket in them, longest first. */
  readonly compoundKeys: readonly string[];
  /** How many items have rules of their own, as in a tuple. */
  readonly positions: number;
  /** The key whose value selects the rules, if there is one. */
  readonly tag: Tag<unknown> | undefined;
  readonly #survey: Survey;
  readonly #parts = new Map<readonly Plan[], Shape>();
  readonly #branches: Shape[] = [];

  constructor(
    private readonly shapes: Shapes,
    private readonly plans: readonly Plan[],
    private readonly choices: Choices,
  ) {
    const survey = (this.#survey = new Survey(choices));
    this.kinds = survey.kindsOf(plans);
    this.takesArray = this.kinds.includes("array");
    this.takesObject = this.kinds.includes("object");
    this.isRequired = plans.every(isRequired);
    this.compoundKeys = this.keys.filter((key) => /[.[]/.test(key)).sort((a, b) => b.length - a.length);
    this.positions = survey.positions.length;
    this.tag = survey.choice?.tag;
  }

  get keys(): string[] {
    return [...this.#survey.fields.keys()];
  }

  /** Whether the rules take one value as it is. */
  get takesOne(): boolean {
    return this.kinds.includes("one") || this.kinds.includes("opaque");
  }

  /** The shape of a property, or `undefined` if no rule checks it. */
  field(key: string): Shape | undefined {
    const plans = this.#survey.fields.get(key) ?? this.#survey.others;
    return plans.length ? this.#part(plans) : undefined;
  }

  item(index: number): Shape {
    return this.#part(this.#survey.positions[index] ?? this.#survey.items);
  }

  /** This shape, for a value whose tag is `tag.values[index]`. */
  branch(index: number): Shape {
    const { shapes, plans, choices } = this;
    return (this.#branches[index] ??= new Shape(shapes, plans, new Map(choices).set(this.#survey.choice!.plan, index)));
  }

  #part(plans: readonly Plan[]): Shape {
    if (!this.#parts.has(plans)) this.#parts.set(plans, this.shapes.of(plans));
    return this.#parts.get(plans)!;
  }
}
