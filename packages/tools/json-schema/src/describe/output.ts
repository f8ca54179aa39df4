import type { CombinatorPlan, ListPlan, ObjectPlan, Plan } from "@inv/protocol";
import { changeBy, converts, keepsShape, keepsType, mayFill, mayRemove, mayRestore, strips } from "../plans/changes.js";
import { fateOfMissing, fateOfRemoved, type Filling } from "../plans/missing-values.js";
import { flowOf, fragmentOf, metaOf, nameOf, partOf, pathTo, type MarkerPlan, type Path } from "../plans/plans.js";
import { GAP } from "../schema/gaps.js";
import { annotationsIn, constraintsIn, type Schema } from "../schema/schema.js";
import { simplify } from "../schema/simplify.js";
import { clashInType } from "./clashes.js";
import { Describer, fill, withoutNull, type Fragment } from "./describer.js";
import { InputDescriber, presenceOf } from "./input.js";
import { keysOfBoth, surviving, typeOf } from "./surviving.js";

/** What comes out at the root, a property or an item. */
interface Outcome {
  readonly present: Schema;
  readonly missing: ReadonlySet<null | undefined>;
}

const isCheck = (plan: Plan): boolean => changeBy(plan) === "none";

const orNull = (present: Schema, takesNull: boolean): Schema => ({ anyOf: [present, takesNull && { type: "null" }] });

/** For rules that change nothing. One that passes what JSON lacks, such as a date, may say how JSON writes that. */
class CheckDescriber extends InputDescriber {
  protected override marker(plan: MarkerPlan, path: Path): Schema {
    const written =
      !plan.children.length &&
      isCheck(plan) &&
      this.fromFragment(plan, fragmentOf(plan, "output"), "meta.output", path);
    // Not all that is written alike would pass, so a `not` around the rule must not refuse it.
    return written ? { allOf: [written, GAP] } : super.marker(plan, path);
  }
}

/** Describes the output of rules as JSON: all that can come out, and more only where that cannot be known. */
export class OutputDescriber extends Describer {
  /** What a rule that changes nothing gives is what it accepts. */
  readonly #checks = new CheckDescriber(this.job, isCheck);
  #joined: OutputDescriber | undefined;

  override plan(plan: Plan, path: Path): Schema {
    return this.onlyChecks(plan) ? this.#checks.plan(plan, path) : super.plan(plan, path);
  }

  protected onlyChecks(plan: Plan): boolean {
    return isCheck(plan);
  }

  protected isOpen(literal: ObjectPlan): boolean {
    return literal.rule.extra === "allow";
  }

  protected joined(): OutputDescriber {
    return (this.#joined ??= new JoinedDescriber(this.job, () => false));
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
      const value = json ? { const: JSON.parse(json) } : this.#made(filler, path);
      return this.#afterAll(value, list.children.slice(index + 1), path);
    });
  }

  /** The `meta.output` of a rule that says what it does with a missing value covers what it fills in. */
  #made(filler: Plan, path: Path): Schema {
    const isCovered = typeof metaOf(filler)?.whenMissing === "function";
    return isCovered ? this.plan(filler, path) : this.gap(path, `the output of ${nameOf(filler)}`);
  }

  #afterAll(known: Schema, members: readonly Plan[], path: Path): Schema {
    const changers: Plan[] = [];
    for (const member of members) {
      if (member.sees === "only") continue;
      known = this.#after(known, member, path, changers);
      if (!isCheck(member)) changers.push(member);
    }
    return known;
  }

  /** What is known of a value once a rule has passed it on. `earlier` has the rules that may have changed it so far. */
  #after(known: Schema, plan: Plan, path: Path, earlier: readonly Plan[] = []): Schema {
    const resolve = (schema: Schema): Schema => this.job.definitions.resolve(schema);
    const own = this.plan(plan, path);
    if (earlier.some(strips) && mayRestore(plan)) {
      const kept = keepsShape(plan) ? keysOfBoth(resolve(known), resolve(own)) : true;
      return { allOf: [kept, this.joined().plan(plan, path)] };
    }
    if (!this.onlyChecks(plan)) return { allOf: [keepsType(plan) ? surviving(resolve(known), plan) : true, own] };
    // Such a check speaks of what JSON writes as another type, as it does a date.
    return earlier.length && clashInType(resolve(known), resolve(own)) ? known : { allOf: [known, own] };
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
    const additionalProperties = this.isOpen(plan);
    return { type: "object", properties: Object.fromEntries(properties), additionalProperties, required };
  }

  protected marker(plan: MarkerPlan, path: Path): Schema {
    return this.#ofCombinator(plan as CombinatorPlan, path) ?? this.gap(path, `the output of ${nameOf(plan)}`);
  }

  #ofCombinator(plan: CombinatorPlan, path: Path): Schema | undefined {
    const { meta, jsonSchema } = plan.rule;
    const output = fragmentOf(plan, "output");
    if (output) return this.#fromFragment(plan, output, "meta.output", path);
    if (converts(plan)) {
      return meta?.tidies === true ? typeOf(this.job.definitions.resolve(this.#checks.plan(plan, path))) : undefined;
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
    let output = typeof own === "object" ? constraintsIn(own) : own;
    children.forEach((child, index) => {
      const earlier = children.slice(0, index).filter((each) => !isCheck(each));
      const anyOf = [this.#after(output, child, path, earlier)];
      if (!isChain || !isNeeded(index)) anyOf.push(output);
      if (earlier.some(mayRemove) && mayFill(child)) anyOf.push(this.#outcome(child as ListPlan, path).present);
      output = isCheck(child) && anyOf[1] === output ? output : { anyOf };
    });
    return { ...annotations, allOf: [output] };
  }
}

/** For the rules after some that strip keys. Their literals may give the keys of those too, so none is closed. */
class JoinedDescriber extends OutputDescriber {
  protected override onlyChecks(plan: Plan): boolean {
    return isCheck(plan) && !mayRestore(plan);
  }

  protected override isOpen(): boolean {
    return true;
  }

  protected override joined(): OutputDescriber {
    return this;
  }
}
