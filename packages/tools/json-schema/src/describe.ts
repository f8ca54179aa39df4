import { mistakeAt, printable, runInOrder } from "@inv/protocol";
import type { ListPlan, ObjectPlan, PathSegment, Plan, Step } from "@inv/protocol";
import { changeBy, mayRemove, type Change } from "./changes.js";
import { isJson } from "./json-values.js";
import { faultIn } from "./fault-in.js";
import { fitToTarget, type Target } from "./fit-to-target.js";
import { GAP } from "./gaps.js";
import { ARRAY, OBJECT, PRESENT, typeFor } from "./kinds.js";
import { tryMissing, type Verdict } from "./missing-values.js";
import { flowOf, partOf, pathTo, targetOf } from "./plans.js";
import { referencesIn, referenceTo } from "./reference.js";
import { isOpen, omit, type Keywords, type Schema } from "./schema.js";
import { simplify } from "./simplify.js";

type Path = readonly PathSegment[];
type MarkerPlan = Extract<Plan, { kind: "validator" | "combinator" }>;

/** Turns plans into schemas that are right but wordy. Unless it says otherwise, a method speaks of present values. */
export class Describer {
  readonly definitions: Schema[] = [];
  readonly #indexes = new Map<Plan, number>();

  constructor(
    readonly target: Target,
    readonly allowsGaps: boolean,
  ) {}

  /** The schema for the root, a property or an item: `null` included. */
  place(list: Plan, path: Path): Schema {
    const present = this.#shareable(this.#withoutNull(list, path));
    const onNull = { allOf: [{ type: "null" }, this.#verdict(tryMissing(list, null), path)] };
    const schema = { anyOf: [present, onNull] };
    const fallback = tryMissing(list, undefined).default;
    return isJson(fallback) ? { ...schema, default: fallback } : schema;
  }

  /** Rules that lead to recursion may be the very ones that recur, and then one definition serves for both. */
  #shareable(present: Schema): Schema {
    return referencesIn(present).length ? referenceTo(this.definitions.push(present) - 1) : present;
  }

  #withoutNull(list: Plan, path: Path): Schema {
    return { type: typeFor(PRESENT), allOf: [this.#plan(list, path)] };
  }

  #plan(plan: Plan, path: Path): Schema {
    if (plan.sees === "only") return true;
    if (plan.kind === "list") {
      const schemas = plan.children.map((child) => this.#plan(child, path));
      return { allOf: this.#inOrder(plan, schemas, path) };
    }
    if (plan.kind === "object") return this.#shareable(this.#object(plan, path));
    if (plan.kind === "function") return this.#gap(path, "a function rule");
    const target = targetOf(plan);
    return target ? this.#reference(target, path) : this.#marker(plan, path);
  }

  #reference(target: Plan, path: Path): Schema {
    let index = this.#indexes.get(target);
    if (index === undefined) {
      this.#indexes.set(target, (index = this.definitions.push(true) - 1));
      this.definitions[index] = this.#withoutNull(target, path);
    }
    return referenceTo(index);
  }

  #object(plan: ObjectPlan, path: Path): Schema {
    const properties: [string, Schema][] = [];
    const allOf = plan.keys.map((key, index) => {
      const list = plan.children[index]!;
      const where = [...path, key];
      if (typeof key === "string") properties.push([key, this.place(list, where)]);
      const whenAbsent = this.#verdict(tryMissing(list, undefined), where);
      // JSON has no symbol keys, so such a property is always absent.
      return whenAbsent === true || typeof key !== "string" ? whenAbsent : { anyOf: [{ required: [key] }, whenAbsent] };
    });
    return {
      type: "object",
      properties: Object.fromEntries(properties),
      additionalProperties: !!plan.rule.extra,
      allOf,
    };
  }

  #marker(plan: MarkerPlan, path: Path): Schema {
    const { jsonSchema, meta, code } = plan.rule;
    const name = printable(code);
    const children = typeof jsonSchema === "function" ? this.#children(plan, jsonSchema, path) : [];
    const fragment = typeof jsonSchema === "function" ? jsonSchema(children) : jsonSchema;
    if (fragment === undefined) return this.#gap(path, name);
    const fault = faultIn(fragment);
    if (fault) mistakeAt(path, `The jsonSchema of ${name} ${fault}; write it as JSON, in the 2020-12 dialect`);
    const fitted = fitToTarget(fragment, this.target, (keyword) => this.#gap(path, `${name} (it needs ${keyword})`));
    const implied = typeof fragment === "object" ? this.#implied(plan, fragment, children, path) : [];
    const schema = implied.length ? { allOf: [fitted, ...implied] } : fitted;
    return typeof meta?.description === "string" ? describedAs(meta.description, schema) : schema;
  }

  /** What a fragment cannot know of the parts that it names: which may be absent, and whether keys may collide. */
  #implied(plan: MarkerPlan, fragment: Keywords, children: Schema[], path: Path): Schema[] {
    return children.flatMap((schema, index) => {
      const child = plan.children[index]!;
      const part = partOf(plan, index);
      if (fragment.propertyNames === schema && changeBy(child) === "whole") {
        return this.#gap(path, "keys that are converted, and so may collide");
      }
      const isItem = typeof part === "number" && fragment.prefixItems?.[part] === schema;
      const isProperty = typeof part === "string" && fragment.properties?.[part] === schema;
      if (!isItem && !isProperty) return [];
      const whenAbsent = this.#verdict(tryMissing(child, undefined), pathTo(plan, index, path));
      return { anyOf: [isItem ? { minItems: part + 1 } : { required: [part] }, whenAbsent] };
    });
  }

  #children(plan: MarkerPlan, combine: (children: Schema[]) => Schema | undefined, path: Path): Schema[] {
    const schemas = plan.children.map((child, index) =>
      partOf(plan, index) === undefined ? this.#plan(child, path) : this.place(child, pathTo(plan, index, path)),
    );
    if (schemas.length < 2 || flowOf(plan)?.kind === "choice") return schemas;
    if (plan.kind === "combinator" && plan.rule.independent) return schemas;
    const { anyOf, oneOf } = (combine(schemas) || {}) as Keywords;
    const areAlternatives = schemas.every((schema) => (anyOf ?? oneOf)?.includes(schema));
    return areAlternatives ? schemas : this.#inOrder(plan, schemas, path);
  }

  /** The schemas of children that each get the output of the last. One holds for the input only if it sees the input. */
  #inOrder(plan: Plan, schemas: Schema[], path: Path): Schema[] {
    let change: Change = "none";
    return plan.children.map((child, index) => {
      const schema = isBlindTo(change, schemas[index]!)
        ? schemas[index]!
        : this.#gap(path, `${nameOf(child)} after a rule that changes the value`);
      if (partOf(plan, index) !== undefined) return schema;
      const own = changeBy(child);
      if (own === "whole" || change === "none") change = own;
      if (!mayRemove(child) || passesOnceRemoved(plan, index)) return schema;
      return { allOf: [schema, this.#gap(path, `a check for a missing value after ${nameOf(child)}`)] };
    });
  }

  #verdict({ passes }: Verdict, path: Path): Schema {
    return passes ?? this.#gap(path, "a function that decides about a missing value");
  }

  #gap(path: Path, what: string): Schema {
    if (this.allowsGaps) return GAP;
    const dialect = this.target === "draft-2020-12" ? "JSON Schema" : `JSON Schema (${this.target})`;
    return mistakeAt(path, `${dialect} cannot express ${what}; pass { unrepresentable: "any" } to leave it out`);
  }
}

/** Whether a schema gives one verdict before and after a change. */
function isBlindTo(change: Change, schema: Schema): boolean {
  if (change === "none") return true;
  if (change === "whole") return isOpen(simplify(schema, PRESENT));
  return [ARRAY, OBJECT].every((kinds) => {
    const rest = simplify(schema, kinds);
    return typeof rest === "boolean" || isOpen(omit(rest, "type", "minItems", "maxItems"));
  });
}

function passesOnceRemoved(plan: Plan, index: number): boolean {
  // A check from further up the list waits for its end.
  if ((plan as ListPlan).defers) return false;
  const rest = plan.children.filter((_, later) => later > index && partOf(plan, later) === undefined);
  const run: Step = (value, scope) => runInOrder(rest, value, scope);
  return [null, undefined].every((missing) => tryMissing({ run }, missing).passes);
}

function nameOf(plan: Plan): string {
  if (plan.kind === "list") return plan.children.length === 1 ? nameOf(plan.children[0]!) : "a list of rules";
  if (plan.kind === "object") return "an object literal";
  return plan.kind === "function" ? "a function rule" : printable(plan.rule.code);
}

const describedAs = (description: string, schema: Schema): Keywords =>
  typeof schema === "boolean" ? { description, allOf: [schema] } : { ...schema, description };
