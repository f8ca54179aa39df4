import { mistakeAt, printable, type JsonSchema, type ListPlan, type Meta, type ObjectPlan } from "@inv/protocol";
import type { Plan, Traits } from "@inv/protocol";
import { holdsLiteral } from "../plans/changes.js";
import { annotationsOf, membersOf, type Names } from "../plans/groups.js";
import { nameOf, targetOf, type MarkerPlan, type Path } from "../plans/plans.js";
import type { Question } from "../plans/questions.js";
import type { Survey } from "../plans/survey.js";
import { GAP } from "../schema/gaps.js";
import { isJson } from "../schema/json-values.js";
import { PRESENT, typeFor } from "../schema/kinds.js";
import { referenceTo } from "../schema/reference.js";
import { pick, type Keywords, type Schema } from "../schema/schema.js";
import { simplify } from "../schema/simplify.js";
import type { Definitions } from "./definitions.js";
import { faultIn } from "./fault-in.js";
import { fitToTarget, type Target } from "./fit-to-target.js";

/** What the describers of one export share. */
export interface Job extends Survey {
  readonly target: Target;
  readonly allowsGaps: boolean;
  readonly names: Names;
  readonly definitions: Definitions;
}

/** A marker's `jsonSchema`, `meta.reads` or `meta.output`. */
export type Fragment = Traits["jsonSchema"];

export const fill = (fragment: Fragment, children: Schema[]): Schema | undefined =>
  typeof fragment === "function" ? fragment(children as JsonSchema[]) : fragment;

export const withoutNull = (schema: Schema): Schema => ({ type: typeFor(PRESENT), allOf: [schema] });

/**
 * Turns plans into schemas that are right but wordy. This part sees to references, names and annotations, which work
 * alike on both sides. Unless it says otherwise, a method speaks of present values.
 */
export abstract class Describer {
  readonly #known = new Map<Plan, Schema>();
  readonly #indexes = new Map<Plan, number>();

  /** `mayName` is for a describer that helps another, and must leave it the names of lists that they see differently. */
  constructor(
    protected readonly job: Job,
    private readonly mayName: Question = () => true,
  ) {}

  /** The schema for the root, a property or an item. With `takesNull` unset, `null` is left out whatever the rules say. */
  abstract place(list: Plan, path: Path, takesNull?: boolean): Schema;
  protected abstract list(list: ListPlan, members: readonly Plan[], path: Path): Schema;
  protected abstract object(plan: ObjectPlan, path: Path): Schema;
  protected abstract marker(plan: MarkerPlan, path: Path): Schema;

  plan(plan: Plan, path: Path): Schema {
    if (plan.sees === "only") return true;
    const target = targetOf(plan);
    if (target || this.job.large.has(plan)) return this.#reference(target ?? plan, path);
    if (!this.#known.has(plan)) this.#known.set(plan, this.#inPlace(plan, path));
    return this.#known.get(plan)!;
  }

  #reference(plan: Plan, path: Path): Schema {
    const { definitions, large } = this.job;
    let index = this.#indexes.get(plan);
    if (index === undefined) {
      this.#indexes.set(plan, (index = definitions.reserve()));
      if (large.has(plan)) definitions.large.add(index);
      definitions.schemas[index] = withoutNull(this.#inPlace(plan, path));
    }
    return referenceTo(index);
  }

  #inPlace(plan: Plan, path: Path): Schema {
    if (plan.kind === "list") return this.#annotatedList(plan, path);
    if (plan.kind === "object") return this.job.definitions.shareable(this.object(plan, path));
    if (plan.kind === "function") return this.gap(path, "a function rule");
    const { description, deprecated } = plan.rule.meta ?? {};
    return annotated(this.marker(plan, path), keywordsOf({ description, deprecated }));
  }

  #annotatedList(list: ListPlan, path: Path): Schema {
    const { names, definitions, modes } = this.job;
    const members = membersOf(list, names);
    const annotations = annotationsOf(list.rule);
    const keywords: Keywords = Object.assign({}, ...annotations.map(keywordsOf));
    if (!isJson(keywords)) mistakeAt(path, "The examples in metadata() must be values that JSON can hold");
    const describe = (): Schema => annotated(this.list(list, members, path), keywords);

    const id = annotations.flatMap(({ id }) => (typeof id === "string" ? id : [])).at(-1);
    const claimed = [...new Set([id, names.get(list.rule)])].filter((name) => name !== undefined);
    if (!claimed.length || !this.mayName(list)) return describe();
    // A group has the mode of its members.
    let first: Plan = list;
    while (!modes.has(first) && first.children.length) first = first.children[0]!;
    const mode = (holdsLiteral(list) && modes.get(first)) || {};
    return claimed.reduce(
      (inner, name) => () => definitions.named(list.rule, { name, mode, path }, () => withoutNull(inner())),
      describe,
    )();
  }

  /** What a marker gave as its schema, checked, and with a gap for each keyword that the target lacks. */
  protected fitted(plan: MarkerPlan, fragment: Schema, field: string, path: Path): Schema {
    const name = printable(plan.rule.code);
    const fault = faultIn(fragment);
    if (fault) mistakeAt(path, `The ${field} of ${name} ${fault}; write it as JSON, in the 2020-12 dialect`);
    return fitToTarget(fragment, this.job.target, (keyword) => this.gap(path, `${nameOf(plan)} (it needs ${keyword})`));
  }

  protected gap(path: Path, what: string): Schema {
    const { allowsGaps, target } = this.job;
    if (allowsGaps) return GAP;
    const dialect = target === "draft-2020-12" ? "JSON Schema" : `JSON Schema (${target})`;
    const ways = 'pass { unrepresentable: "any" } to leave it out, or { exact: false } for what a client should send';
    return mistakeAt(path, `${dialect} cannot express ${what}; ${ways}`);
  }
}

const TYPES: Keywords = { title: "string", description: "string", examples: "object", deprecated: "boolean" };

const keywordsOf = (meta: Meta): Keywords =>
  pick(meta, (fact) => Object.hasOwn(TYPES, fact) && typeof meta[fact] === TYPES[fact]);

/** Simplifying first brings the annotations of inner rules to the top, where these replace them. */
function annotated(schema: Schema, keywords: Keywords): Schema {
  if (!Object.keys(keywords).length) return schema;
  const simple = simplify(schema);
  return simple && { ...(simple as Keywords), ...keywords };
}
