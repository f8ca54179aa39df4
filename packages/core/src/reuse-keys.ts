import type { ObjectPlan, Plan } from "@inv/protocol";
import type { View } from "./prepare.js";
import { refuseKey, runObject } from "./run-object.js";

/** An object, with its own keys as they were listed a moment ago. */
export interface Listing {
  readonly object: Record<PropertyKey, unknown>;
  readonly keys: readonly string[];
}

/** A view that does not list that object's keys again. For a million keys, each listing takes half a second. */
export function reusingKeys({ object, keys }: Listing): View {
  const view = (plan: Plan): Plan => {
    plan.children.forEach(view);
    if (plan.kind !== "object" || plan.rule.extra || plan.rule.adapt) return plan;
    const lenient: ObjectPlan = { ...plan, rule: { extra: "allow" } };
    plan.run = (value, scope) => {
      if (value !== object) return runObject.call(plan, value, scope);
      for (const key of keys) if (!plan.keys.includes(key)) refuseKey(key, object, plan.keys, scope);
      return runObject.call(lenient, value, scope);
    };
    return plan;
  };
  return view;
}
