import type { ListPlan, ObjectPlan, Plan } from "@inv/protocol";
import { changeBy, keepsProperty, mayRemove, type Change } from "../plans/changes.js";
import { flowOf, nameOf, partOf, pathTo, type MarkerPlan, type Path } from "../plans/plans.js";
import { MISSING, tryConstant, tryInOrder, tryOn, type Verdict } from "../plans/trials.js";
import { isJson } from "../schema/json-values.js";
import { ARRAY, kindsNamed, kindsOf, kindsOfValue, OBJECT, PRESENT, typeFor } from "../schema/kinds.js";
import { everySchemaIn, isOpen, omit, type Keywords, type Schema } from "../schema/schema.js";
import { simplify } from "../schema/simplify.js";
import { Describer, fill, withoutNull, type Fragment } from "./describer.js";

/** Stands for any key that no literal declares. */
const UNDECLARED = /* @__PURE__ */ Symbol("undeclared");

/** How a rule counts among those that run one after another. */
export interface Turn {
  readonly schema: Schema;
  /** What the rules after it must be blind to, if they are to say anything of the input. */
  readonly change: Change;
}

/** Describes the input that rules accept: exactly, or where gaps are allowed, that and more. */
export class InputDescriber extends Describer {
  place(list: Plan, path: Path, takesNull = true): Schema {
    const present = this.job.definitions.shareable(withoutNull(this.plan(list, path)));
    const onNull = takesNull && this.#verdict(tryOn(list, null), path);
    const schema = { anyOf: [present, { allOf: [{ type: "null" }, onNull] }] };
    const constant = tryOn(list, undefined).default;
    if (!isJson(constant)) return schema;
    // A consumer that fills in defaults checks them afterwards.
    const fits = constant === null ? onNull : this.#takes(list, present, constant);
    return fits ? { ...schema, default: constant } : schema;
  }

  #takes(list: Plan, present: Schema, value: unknown): boolean {
    const hasType = kindsOf(this.job.definitions.resolve(present)) & kindsOfValue(value);
    return !!hasType && tryConstant(list.children, value).passes !== false;
  }

  protected list(list: ListPlan, members: readonly Plan[], path: Path): Schema {
    const schemas = members.map((member) => this.plan(member, path));
    return { allOf: this.#inOrder(list, members, schemas, path) };
  }

  protected object(plan: ObjectPlan, path: Path): Schema {
    const properties: [string, Schema][] = [];
    const required: string[] = [];
    const allOf: Schema[] = [];
    plan.keys.forEach((key, index) => {
      const list = plan.children[index]!;
      const where = [...path, key];
      if (typeof key === "string") properties.push([key, this.place(list, where)]);
      const whenAbsent = this.#verdict(tryOn(list, undefined), where);
      if (whenAbsent === true) return;
      // JSON has no symbol keys, so such a property is always absent.
      if (typeof key !== "string") allOf.push(whenAbsent);
      else if (whenAbsent) allOf.push({ anyOf: [{ required: [key] }, whenAbsent] });
      else required.push(key);
    });
    const additionalProperties = !!plan.rule.extra;
    return { type: "object", properties: Object.fromEntries(properties), additionalProperties, required, allOf };
  }

  protected marker(plan: MarkerPlan, path: Path): Schema {
    return this.fromFragment(plan, plan.rule.jsonSchema, "jsonSchema", path) ?? this.#leftOut(plan, path);
  }

  protected fromFragment(plan: MarkerPlan, given: Fragment, field: string, path: Path): Schema | undefined {
    const children = typeof given === "function" ? this.children(plan, given, path) : [];
    const fragment = fill(given, children);
    if (fragment === undefined) return undefined;
    const fitted = this.fitted(plan, fragment, field, path);
    const implied = typeof fragment === "object" ? this.#implied(plan, fragment, children, path) : [];
    return implied.length ? { allOf: [fitted, ...implied] } : fitted;
  }

  /** A rule without a schema still keeps to the types that it takes. */
  #leftOut(plan: MarkerPlan, path: Path): Schema {
    const { types, whyNoSchema } = plan.rule.meta ?? {};
    const reason: unknown = typeof whyNoSchema === "function" ? whyNoSchema() : whyNoSchema;
    const gap = this.gap(path, nameOf(plan) + (typeof reason === "string" ? ` (${reason})` : ""));
    // In an output, JSON writes a date as a string.
    const kinds = Array.isArray(types)
      ? kindsNamed(types.map((type) => (type === "date" ? "string" : String(type))))
      : 0;
    return kinds ? { type: typeFor(kinds), allOf: [gap] } : gap;
  }

  /** What a fragment cannot know of the parts that it names: which may be absent, and whether keys may collide. */
  #implied(plan: MarkerPlan, fragment: Keywords, children: Schema[], path: Path): Schema[] {
    return children.flatMap((schema, index) => {
      const child = plan.children[index]!;
      if (fragment.propertyNames === schema && changeBy(child) === "whole") {
        return this.gap(path, "keys that are converted, and so may collide");
      }
      const presence = presenceOf(plan, index, fragment, schema);
      if (!presence) return [];
      return { anyOf: [presence, this.#verdict(tryOn(child, undefined), pathTo(plan, index, path))] };
    });
  }

  protected children(plan: MarkerPlan, combine: Fragment, path: Path): Schema[] {
    const schemas = plan.children.map((child, index) =>
      partOf(plan, index) === undefined ? this.plan(child, path) : this.place(child, pathTo(plan, index, path)),
    );
    if (schemas.length < 2 || flowOf(plan)?.kind === "choice") return schemas;
    if (plan.kind === "combinator" && plan.rule.independent) return schemas;
    const fragment = (fill(combine, schemas) || {}) as Keywords;
    const alternatives = new Set(fragment.anyOf ?? fragment.oneOf);
    if (schemas.every((schema) => alternatives.has(schema))) return schemas;
    return this.#inOrder(plan, plan.children, schemas, path, fragment);
  }

  /** The schemas of members that each get the output of the last. One holds for the input only if it sees the input. */
  #inOrder(plan: Plan, members: readonly Plan[], schemas: Schema[], path: Path, fragment: Schema = true): Schema[] {
    const isPart = (index: number): boolean => partOf(plan, index) !== undefined;
    const earlier = new Map<Plan, Schema>();
    let change: Change = "none";
    const seesInput = (schema: Schema, index: number): boolean => {
      if (!isPart(index) || change === "none") return isBlindTo(change, schema);
      const isForOtherKeys = everySchemaIn(fragment).some((each) => each.additionalProperties === schema);
      const areKept = isForOtherKeys && [...earlier.keys()].every((member) => keepsProperty(member, UNDECLARED));
      return areKept || isOpen(simplify(schema));
    };
    return members.map((member, index) => {
      const seen = seesInput(schemas[index]!, index)
        ? schemas[index]!
        : this.gap(path, `${nameOf(member)} after a rule that changes the value`);
      if (isPart(index)) return seen;
      const { schema, change: own } = this.turnOf(member, seen, earlier, path);
      earlier.set(member, schema);
      if (own === "whole" || change === "none") change = own;
      if (!mayRemove(member)) return schema;
      const rest = members.filter((_, later) => later > index && !isPart(later));
      // A check from further up the list waits for its end.
      if (!(plan as ListPlan).defers && MISSING.every((missing) => tryInOrder(rest, missing).passes)) return schema;
      return { allOf: [schema, this.gap(path, `a check for a missing value after ${nameOf(member)}`)] };
    });
  }

  protected turnOf(member: Plan, schema: Schema, _earlier: ReadonlyMap<Plan, Schema>, _path: Path): Turn {
    return { schema, change: changeBy(member) };
  }

  #verdict({ passes }: Verdict, path: Path): Schema {
    return passes ?? this.gap(path, "a function that decides about a missing value");
  }
}

/** The keywords that demand a child's part, if the fragment has put the child's schema at that index or key. */
export function presenceOf(plan: Plan, index: number, fragment: Keywords, schema: Schema): Keywords | undefined {
  const part = partOf(plan, index);
  if (typeof part === "number" && fragment.prefixItems?.[part] === schema) return { minItems: part + 1 };
  return typeof part === "string" && fragment.properties?.[part] === schema ? { required: [part] } : undefined;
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
