import { isRecord, type CombinatorPlan, type PathSegment, type Plan } from "@inv/protocol";
import { addTo } from "../add-to.js";
import { numbering } from "../numbering.js";
import { relationOf, tagKeyOf } from "./plan-facts.js";
import type { Place } from "./run.js";

/** Rules may make new references without end. */
const MAX_REFERENCES = 1000;

/** Rules that may run at a position. */
interface Candidate {
  readonly plan: Plan;
  readonly isAlternative: boolean;
}

/** What all the rules that may run at a position declare, in whichever branch they stand. */
export interface Declared {
  readonly lists: readonly Candidate[];
  readonly byKey: Map<PathSegment, Candidate[]>;
  /** The rules for every property of an object, and for every part of any other container. */
  readonly forProperties: Candidate[];
  readonly forItems: Candidate[];
  /** Alternatives, here or above, that do not say which rules they will apply. They may declare any key. */
  readonly opaque: Set<Plan>;
}

/** Whether an empty object or array is of the right type for a combinator. That tells a dictionary from a list. */
type Takes = (plan: CombinatorPlan, empty: object) => boolean;

/** Works out which keys some rule declares at a place. Few places are asked about, so it does so on demand. */
export class DeclaredKeys {
  readonly #root: Plan;
  readonly #takes: Takes;
  readonly #numberOf = numbering();
  readonly #known = new Map<string, Declared>();

  constructor(root: Plan, takes: Takes) {
    this.#root = root;
    this.#takes = takes;
  }

  /** `isRunning` tells of a combinator whose rules have been added already. */
  has(place: Place, key: string, isRunning: (plan: Plan) => boolean): boolean {
    const { byKey, forProperties, opaque } = this.#at(place);
    return byKey.has(key) || forProperties.length > 0 || [...opaque].some((plan) => !isRunning(plan));
  }

  /** Counts rules that turned up during the run. */
  add(place: Place, plan: Plan): void {
    const { lists, opaque } = this.#at(place);
    if (lists.some((known) => known.plan === plan)) return;
    place.declared = this.#of([...lists, { plan, isAlternative: false }], opaque);
  }

  #at(place: Place): Declared {
    const unknown = [];
    for (let at: Place | undefined = place; at && !at.declared; at = at.up) unknown.push(at);
    for (const at of unknown.reverse()) {
      const above = at.up?.declared;
      at.declared = above ? this.#below(above, at) : this.#of([{ plan: this.#root, isAlternative: false }], new Set());
    }
    return place.declared!;
  }

  #below({ byKey, forProperties, forItems, opaque }: Declared, { segments, scope }: Place): Declared {
    const named = (segments && byKey.get(segments[0]!)) ?? [];
    return this.#of([...named, ...(isRecord(scope.parent) ? forProperties : forItems)], opaque);
  }

  #of(lists: readonly Candidate[], opaque: ReadonlySet<Plan>): Declared {
    const numbers = lists.map(({ plan, isAlternative }) => `${this.#numberOf(plan)}${isAlternative ? "?" : ""}`);
    const name = `${numbers} ${[...opaque].map(this.#numberOf)}`;
    if (!this.#known.has(name)) this.#known.set(name, this.#gather(lists, opaque));
    return this.#known.get(name)!;
  }

  #gather(lists: readonly Candidate[], opaque: ReadonlySet<Plan>): Declared {
    const declared: Declared = { lists, byKey: new Map(), forProperties: [], forItems: [], opaque: new Set(opaque) };
    const seen = new Map<Plan, boolean>();
    const queue = [...lists];
    let references = 0;
    for (const { plan, isAlternative } of queue) {
      if (seen.get(plan) || seen.get(plan) === isAlternative) continue;
      seen.set(plan, isAlternative);
      if (plan.kind === "list") for (const member of plan.children) queue.push({ plan: member, isAlternative });
      if (plan.kind === "object")
        plan.keys.forEach((key, at) => addTo(declared.byKey, key, { plan: plan.children[at]!, isAlternative }));
      if (plan.kind !== "combinator") continue;

      if (plan.resolve && references++ < MAX_REFERENCES) queue.push({ plan: plan.resolve(), isAlternative });
      if (isAlternative && plan.rule.meta?.easy && !plan.children.length) declared.opaque.add(plan);
      for (const [index, { part }] of plan.rule.children.entries()) {
        const child = { plan: plan.children[index]!, isAlternative: isAlternative || relationOf(plan) === "any" };
        if (part === undefined) queue.push(child);
        else if (part !== true) addTo(declared.byKey, part, child);
        else {
          const takesObjects = this.#takes(plan, {});
          if (takesObjects) declared.forProperties.push(child);
          if (!takesObjects || this.#takes(plan, [])) declared.forItems.push(child);
        }
      }
      // The tag of a union is declared even if no branch holds a literal.
      const tagKey = tagKeyOf(plan.rule.build.flow);
      if (tagKey !== undefined && !declared.byKey.has(tagKey)) declared.byKey.set(tagKey, []);
    }
    return declared;
  }
}
