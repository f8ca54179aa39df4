import type { CombinatorPlan, ListPlan, ObjectPlan, Plan } from "@inv/protocol";
import { changeBy, converts, keepsProperty, keepsShape, keepsType, mayRemove } from "../plans/changes.js";
import { fateOfMissing, fateOfRemoved, type Filling } from "../plans/missing-values.js";
import { flowOf, nameOf, partOf, pathTo, type MarkerPlan, type Path } from "../plans/plans.js";
import { kindsOf, NUMBER, PRESENT, typeFor } from "../schema/kinds.js";
import { annotationsIn, constraintsIn, pick, type Keywords, type Schema } from "../schema/schema.js";
import { simplify } from "../schema/simplify.js";
import { clashInType } from "./clashes.js";
import { Describer, fill, withoutNull, type Fragment } from "./describer.js";
import { InputDescriber, presenceOf } from "./input.js";

/** What comes out at the root, a property or an item. */
interface Outcome {
  readonly present: Schema;
  readonly missing: ReadonlySet<null | undefined>;
}

const isCheck = (plan: Plan): boolean => changeBy(plan) === "none";

const orNull = (present: Schema, takesNull: boolean): Schema => ({ anyOf: [present, takesNull && { type: "null" }] });

/** Describes the output of rules as JSON: all that can come out, and more only where that cannot be known. */
export class OutputDescriber extends Describer {
  /** What a rule that changes nothing gives is what it accepts. */
  readonly #checks = new InputDescriber(this.job, isCheck);

  override plan(plan: Plan, path: Path): Schema {
    return isCheck(plan) ? this.#checks.plan(plan, path) : super.plan(plan, path);
  }

  place(list: Plan, path: Path, takesNull = true): Schema {
    const { present, missing } = this.#outcome(list as ListPlan, path);
    return orNull(present, takesNull && missing.has(null));
  }

  #outcome(list: ListPlan, path: Path): Outcome {
    const { fillings, missing } = fateOfMissing(list);
    const anyOf = [this.plan(list, path), ...this.#filled(list, fillings, path)];
    return {
      present: this.job.definitions.shareable(withoutNull({ anyOf })),
      missing: new Set([...missing, ...fateOfRemoved(list).missing]),
    };
  }

  protected list(list: ListPlan, members: readonly Plan[], path: Path): Schema {
    return { anyOf: [this.#afterAll(true, members, path), ...this.#filled(list, fateOfRemoved(list).fillings, path)] };
  }

  #filled(list: ListPlan, fillings: readonly Filling[], path: Path): Schema[] {
    return fillings.map(({ index, json }) => {
      const filler = list.children[index]!;
      const value = json ? { const: JSON.parse(json) } : this.gap(path, `the output of ${nameOf(filler)}`);
      return this.#afterAll(value, list.children.slice(index + 1), path);
    });
  }

  #afterAll(known: Schema, members: readonly Plan[], path: Path): Schema {
    const { definitions } = this.job;
    let isConverted = false;
    for (const member of members) {
      // Such a check speaks of what JSON writes as another type, as it does a date.
      const isForeign =
        isConverted &&
        isCheck(member) &&
        clashInType(definitions.resolve(known), definitions.resolve(this.plan(member, path)));
      if (!isForeign && member.sees !== "only") known = this.#after(known, member, path);
      isConverted ||= !isCheck(member);
    }
    return known;
  }

  /** What is known of a value once a rule has passed it on. */
  #after(known: Schema, plan: Plan, path: Path): Schema {
    return { allOf: [isCheck(plan) ? known : this.#surviving(known, plan), this.plan(plan, path)] };
  }

  #surviving(known: Schema, plan: Plan): Schema {
    const before = keepsType(plan) ? this.job.definitions.resolve(known) : true;
    if (typeof before === "boolean") return before;
    const type = typeOf(before);
    if (!keepsShape(plan)) return type;
    const isKept = (key: string): boolean => keepsProperty(plan, key);
    return {
      ...type,
      ...pick(before, (keyword) => keyword === "minItems" || keyword === "maxItems"),
      properties: pick(before.properties ?? {}, isKept),
      required: (before.required ?? []).filter(isKept),
    };
  }

  protected object(plan: ObjectPlan, path: Path): Schema {
    const properties: [string, Schema][] = [];
    const required: string[] = [];
    plan.keys.forEach((key, index) => {
      if (typeof key !== "string") return;
      const { present, missing } = this.#outcome(plan.children[index] as ListPlan, [...path, key]);
      properties.push([key, orNull(present, missing.has(null))]);
      if (!missing.has(undefined)) required.push(key);
    });
    const additionalProperties = plan.rule.extra === "allow";
    return { type: "object", properties: Object.fromEntries(properties), additionalProperties, required };
  }

  protected marker(plan: MarkerPlan, path: Path): Schema {
    return this.#ofCombinator(plan as CombinatorPlan, path) ?? this.gap(path, `the output of ${nameOf(plan)}`);
  }

  #ofCombinator(plan: CombinatorPlan, path: Path): Schema | undefined {
    const { meta, jsonSchema } = plan.rule;
    if (meta?.output !== undefined) return this.#fromFragment(plan, meta.output as Fragment, "meta.output", path);
    if (converts(plan)) {
      return meta?.tidies ? typeOf(this.job.definitions.resolve(this.#checks.plan(plan, path))) : undefined;
    }
    const hasParts = plan.children.some((_, index) => partOf(plan, index) !== undefined);
    return hasParts ? this.#fromFragment(plan, jsonSchema, "jsonSchema", path) : this.#throughChildren(plan, path);
  }

  #fromFragment(plan: CombinatorPlan, given: Fragment, field: string, path: Path): Schema | undefined {
    const neverAbsent = new Set<number>();
    const children = (typeof given === "function" ? plan.children : []).map((child, index) => {
      const part = partOf(plan, index);
      if (part === undefined) return this.plan(child, path);
      const { present, missing } = this.#outcome(child as ListPlan, pathTo(plan, index, path));
      if (!missing.has(undefined)) neverAbsent.add(index);
      // In an array, JSON writes `undefined` as `null`.
      const leavesHole = missing.has(undefined) && (typeof part === "number" || mayRemove(child));
      return orNull(present, missing.has(null) || leavesHole);
    });
    let fragment = fill(given, children);
    if (typeof fragment !== "object")
      return fragment === undefined ? undefined : this.fitted(plan, fragment, field, path);
    const own = fragment;
    const presences = [...neverAbsent].map((index) => presenceOf(plan, index, own, children[index]!) ?? true);
    // A converted key becomes text again.
    const keys = plan.children[children.indexOf(own.propertyNames)];
    if (keys && !keepsType(keys)) fragment = { ...own, propertyNames: true };
    return { allOf: [this.fitted(plan, fragment, field, path), ...presences] };
  }

  /**
   * For a combinator that changes the value only by handing on what its children give. Its fragment, asked about
   * children that take all or nothing, tells which of them must pass.
   */
  #throughChildren(plan: CombinatorPlan, path: Path): Schema | undefined {
    const { children, rule } = plan;
    const flow = flowOf(plan)?.kind;
    const fragment = rule.jsonSchema ?? (flow === "same" || flow === "first" ? (anyOf) => ({ anyOf }) : undefined);
    const ask = (passes: (index: number) => boolean): Schema | undefined => {
      const answer = fill(
        fragment,
        children.map((_, index) => passes(index)),
      );
      return answer === undefined ? undefined : simplify(this.fitted(plan, answer, "jsonSchema", path));
    };
    const own = ask(() => true);
    if (own === undefined) return undefined;
    const annotations = typeof own === "object" ? annotationsIn(own) : {};
    const isNeeded = (needed: number): boolean => ask((index) => index !== needed) === false;
    const unaided = ask(() => false) ?? true;

    if (flow === "choice" || flow === "first" || (!unaided && !children.some((_, index) => isNeeded(index)))) {
      const branches = children.map((child, chosen) =>
        this.#after(flow === "choice" ? (ask((index) => index === chosen) ?? true) : true, child, path),
      );
      return { ...annotations, anyOf: [...branches, unaided] };
    }
    const isChain = children.length < 2 || !rule.independent;
    const output = children.reduce<Schema>(
      (known, child, index) => {
        if (isChain && isNeeded(index)) return this.#after(known, child, path);
        return isCheck(child) ? known : { anyOf: [known, this.#after(known, child, path)] };
      },
      typeof own === "object" ? constraintsIn(own) : own,
    );
    return { ...annotations, allOf: [output] };
  }
}

/** The type that a tidied value keeps. An integer may become any number. */
function typeOf(schema: Schema): Keywords {
  const kinds = kindsOf(schema) & PRESENT;
  return kinds ? { type: typeFor(kinds & NUMBER ? kinds | NUMBER : kinds) } : { enum: [] };
}
