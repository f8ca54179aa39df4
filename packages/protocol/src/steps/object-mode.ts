import type { Child, ObjectMode } from "../contract/markers.js";
import { isRecord, readProperty, writeProperty } from "../values/objects.js";
import type { ObjectPlan, Plan, Step } from "../contract/plan.js";
import { listStep } from "../engine/run-in-order.js";

export type ObjectModeChanges = Pick<ObjectMode, "extra" | "partial" | "declared">;

const DEEPLY_PARTIAL = (): ObjectMode => objectMode({ partial: "deep" })({});

/**
 * Gives a child's `objects`: changes to how the object literals at its level treat keys.
 * @example children: [{ rules, objects: objectMode({ extra: "strip" }) }]
 */
export const objectMode =
  (changes: ObjectModeChanges): NonNullable<Child["objects"]> =>
  (outer) => {
    const partial = outer.partial === "deep" ? "deep" : (changes.partial ?? outer.partial);
    return {
      extra: changes.extra ?? outer.extra,
      partial,
      declared: changes.declared ? { ...outer.declared, ...changes.declared } : outer.declared,
      forParts: partial === "deep" ? DEEPLY_PARTIAL : undefined,
      adapt,
    };
  };

/** The core only refuses or allows undeclared keys. The rest is done here, so that only those who use it ship it. */
function adapt(plan: ObjectPlan): void {
  for (const key of Object.keys(plan.rule.declared ?? {}).reverse()) {
    if (plan.keys.includes(key)) continue;
    (plan.keys as (string | symbol)[]).unshift(key);
    (plan.children as Plan[]).unshift(emptyList());
  }
  if (plan.rule.partial) for (const child of plan.children) child.run = skippingAbsent(stepOf(child));
  if (plan.rule.extra === "strip") plan.run = stripping(stepOf(plan), plan.keys);
}

/** It has the fields of the core's own plans, so that V8 sees one shape in the steps. */
const emptyList = (): Plan =>
  ({
    kind: "list",
    rule: [],
    children: [],
    run: listStep,
    seesMissing: () => false,
    sees: undefined,
    quickTest: { test: () => true, next: undefined },
    skipsMissing: false,
    keys: undefined,
    keyFacts: undefined,
  }) as Plan;

const stepOf = (plan: Plan): Step => plan.run.bind(plan);

const skippingAbsent =
  (step: Step): Step =>
  (value: unknown, scope) =>
    value === undefined ? value : step(value, scope);

function stripping(step: Step, keys: readonly (string | symbol)[]): Step {
  const declared = new Set(keys);
  return (value: unknown, scope) => {
    const whole = step(value, scope);
    if (!isRecord(whole) || (whole === value && Object.keys(whole).every((key) => declared.has(key)))) return whole;
    const output = {};
    for (const key of keys) {
      const item = readProperty(whole, key);
      if (item !== undefined || Object.hasOwn(whole, key)) writeProperty(output, key, item);
    }
    return output;
  };
}
