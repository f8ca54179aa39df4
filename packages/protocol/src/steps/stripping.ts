import type { ObjectPlan } from "../contract/plan.js";
import type { JoinedStep } from "../contract/scope.js";
import { copyKeys } from "../values/copy-keys.js";
import { isRecord } from "../values/objects.js";
import { joinLiterals } from "./join-literals.js";

type Fields = Record<PropertyKey, unknown>;

/** Makes the plan of a literal leave undeclared keys out of its output. */
export function makeStripping(plan: ObjectPlan): void {
  const { keys } = plan;
  const step: JoinedStep = plan.run.bind(plan);
  let declared: Set<PropertyKey> | undefined;

  function showsMore(object: Fields): boolean {
    let index = 0;
    for (const key in object) {
      // A key that comes in the declared order, or nearly so, needs no look-up.
      if (keys[index++] === key || keys[index++] === key) continue;
      if (!(declared ??= new Set(keys)).has(key) && Object.hasOwn(object, key)) return true;
    }
    // It could give any field, even a private one.
    return typeof object.toJSON === "function";
  }

  Object.assign(plan, { adaptList: joinLiterals });
  plan.run = (value, scope) => {
    if (scope.notes?.join) return scope.notes.join.run(plan, step, value, scope);
    const whole = step(value, scope);
    return isRecord(whole) && (whole !== value || showsMore(whole)) ? copyKeys(whole, keys, {}) : whole;
  };
}
