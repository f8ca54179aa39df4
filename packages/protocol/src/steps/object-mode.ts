import type { Child, ObjectMode } from "../contract/markers.js";
import type { ObjectPlan, Plan, Step } from "../contract/plan.js";
import { listStep } from "../engine/run-in-order.js";
import { makeStripping } from "./stripping.js";

export type ObjectModeChanges = Pick<ObjectMode, "extra" | "extraBelow" | "partial" | "declared">;

/**
 * Gives a child's `objects`: changes to how the object literals at its level treat keys. `partial: false` ends a
 * partial mode, even a deep one.
 * @example children: [{ rules, objects: objectMode({ extra: "strip" }) }]
 */
export const objectMode =
  (changes: ObjectModeChanges): NonNullable<Child["objects"]> =>
  (outer) => {
    const extra = changes.extra ?? outer.extra;
    const extraBelow = changes.extraBelow ?? outer.extraBelow;
    const partial = changes.partial !== false && outer.partial === "deep" ? "deep" : (changes.partial ?? outer.partial);
    return {
      extra,
      extraBelow,
      dropsToJson: extra === "strip" || undefined,
      partial: partial || undefined,
      declared: changes.declared ? { ...outer.declared, ...changes.declared } : outer.declared,
      forParts: extraBelow || partial === "deep" ? forPartsOf(extraBelow, partial === "deep") : undefined,
      adapt,
    };
  };

const forParts: Record<string, () => ObjectMode> = {};

/** Modes are compared field by field, so equal ones must have the very same function. */
function forPartsOf(extra: ObjectMode["extra"], isPartial: boolean): () => ObjectMode {
  let mode: ObjectMode | undefined;
  return (forParts[`${extra} ${isPartial}`] ??= () =>
    (mode ??= objectMode({ extra, extraBelow: extra, partial: isPartial && "deep" })({})));
}

/** The core only refuses or allows undeclared keys. The rest is done here, so that only those who use it ship it. */
function adapt(plan: ObjectPlan): void {
  for (const key of Object.keys(plan.rule.declared ?? {}).reverse()) {
    if (plan.keys.includes(key)) continue;
    (plan.keys as (string | symbol)[]).unshift(key);
    (plan.children as Plan[]).unshift(emptyList());
  }
  if (plan.rule.partial) for (const child of plan.children) child.run = skippingAbsent(stepOf(child));
  if (plan.rule.extra === "strip") makeStripping(plan);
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
    quickTest: { test: () => true, site: -1, next: undefined },
    skipsMissing: false,
    keys: undefined,
    keyFacts: undefined,
  }) as Plan;

const stepOf = (plan: Plan): Step => plan.run.bind(plan);

const skippingAbsent =
  (step: Step): Step =>
  (value: unknown, scope) =>
    value === undefined ? value : step(value, scope);
