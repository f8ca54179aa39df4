import { hasPlainPrototype, kindOf, type Plan, type Scope } from "@inv/protocol";

/** Below this many levels, parts of rules are compared by identity. That also ends a walk of circular params. */
const MAX_LEVELS = 6;

/** Fields of a marker that no run reads. Factories fill them with new closures. */
const FOR_VIEWS: readonly PropertyKey[] = ["jsonSchema", "title"];

/**
 * Names what a combinator applies, so that two passes can be compared. Rules that were written inline are new on each
 * pass, and count as the same if they are made of the same functions and values.
 */
export class Signatures {
  private readonly ids = new Map<unknown, number>();
  private readonly shapes = new Map<string, number>();
  private readonly plans = new WeakMap<Plan, string>();

  /** Stands for one value at one position. */
  ofPlace(value: unknown, scope: Scope): string {
    const { key } = scope;
    const segment = typeof key === "object" ? `(${this.idOf(key.name)})` : this.idOf(key);
    return `${scope.depth} ${segment} ${this.idOf(value)}`;
  }

  /** Stands for some rules on one value at one position. */
  of(plan: Plan, value: unknown, scope: Scope): string {
    if (!this.plans.has(plan)) this.plans.set(plan, this.shapeOf(plan.rule, MAX_LEVELS));
    return `${this.ofPlace(value, scope)} ${this.plans.get(plan)}`;
  }

  private idOf(thing: unknown): string {
    return Object.is(thing, -0) ? "-0" : String(numberIn(this.ids, thing));
  }

  private shapeOf(thing: unknown, levels: number): string {
    if (typeof thing === "function") return this.idOf((thing as { wraps?: unknown }).wraps ?? thing);
    const isList = Array.isArray(thing);
    if (!levels || !(isList || hasPlainPrototype(thing))) return this.idOf(thing);
    const fields = Reflect.ownKeys(thing)
      .filter((key) => !(kindOf(thing) && (typeof key === "symbol" || FOR_VIEWS.includes(key))))
      .map((key) => `${this.idOf(key)}:${this.shapeOf(Reflect.get(thing, key), levels - 1)}`);
    return `${isList ? "[" : "{"}${numberIn(this.shapes, fields.join())}`;
  }
}

function numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key)!;
}
