import type { ObjectPlan, Plan } from "../contract/plan.js";
import type { Join, JoinedStep, Scope } from "../contract/scope.js";
import { copyKeys } from "../values/copy-keys.js";
import { isRecord, readProperty } from "../values/objects.js";

type Fields = Record<PropertyKey, unknown>;

/** How a stripped object came about. */
interface Origin {
  /** The keys that the literals so far have kept. */
  readonly keys: readonly PropertyKey[];
  /** What they were given, the latest first. */
  readonly sources: readonly Fields[];
  /** The object itself, if there was nothing to strip or convert. What it inherits is then still no key of its own. */
  readonly intact: Fields | undefined;
}

const fillsIn = (plan: Plan): boolean => plan.kind === "combinator" && plan.sees === "only";

/** Where the latest value of a key is. */
const sourceOf = ({ sources }: Origin, key: PropertyKey): Fields =>
  sources.find((source) => Object.hasOwn(source, key) || readProperty(source, key) !== undefined) ?? {};

/**
 * The meaning of literals in a row, once one has stripped. One that declares a further key is given that key back, and
 * the keys of both are kept. One that declares only keys that are kept already narrows the object to those.
 */
export function newJoin(): Join {
  const origins = new Map<unknown, Origin>();

  function run(plan: ObjectPlan, step: JoinedStep, value: unknown, scope: Scope): unknown {
    const origin = origins.get(value);
    const kept = new Set(origin?.keys);
    const added = plan.keys.filter((key) => !kept.has(key));
    const input = origin && added.length ? { ...(value as Fields) } : (origin?.intact ?? value);
    const strips = plan.rule.extra === "strip";
    for (const key of origin ? added : []) {
      // Stripping and then filling a key in is how a program keeps the sender from choosing its value.
      if (strips || !plan.children[plan.keys.indexOf(key)]!.children.some(fillsIn))
        copyKeys(sourceOf(origin!, key), [key], input as Fields);
    }

    const whole = step.call(plan, input, scope, true);
    if (!isRecord(whole) || !(strips || origin)) return whole;
    const keys = strips && !added.length ? plan.keys : [...kept, ...added];
    // Always a new object, so that what a losing alternative kept counts for nothing.
    const output = copyKeys(whole, keys, {});
    const isIntact = whole === input && !whole.toJSON && Object.keys(whole).every((key) => Object.hasOwn(output, key));
    // The literals of core 1.0 do not ask the join, so they would take what the object inherits for keys of its own.
    if (isIntact && !("quickTest" in plan) && Object.keys(output).length > Object.keys(whole).length) return whole;
    origins.set(output, { keys, sources: [whole, ...(origin?.sources ?? [])], intact: isIntact ? whole : undefined });
    return output;
  }

  function stripped(object: object, key: PropertyKey): unknown {
    const origin = origins.get(object);
    return origin && readProperty(sourceOf(origin, key), key);
  }

  return { run, stripped };
}
