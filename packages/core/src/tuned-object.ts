import { acceptThrown, isRecord, judge, readProperty, writeProperty } from "@inv/protocol";
import type { Failure, ObjectPlan, Plan, Scope, Step } from "@inv/protocol";
import { copyRecord, refuseUndeclaredKeys, runObject } from "./run-object.js";
import { membersForPresent, plainTestOf } from "./tuned-list.js";

type Fields = Record<PropertyKey, unknown>;

/** One plain test of a property, and the next. */
interface Check {
  readonly test: (value: unknown) => unknown;
  readonly rule: Failure;
  readonly next: Check | undefined;
}

interface Field {
  readonly key: PropertyKey;
  readonly list: Plan;
  /** Its bit in the set of own keys, or 0 past the thirtieth. */
  readonly bit: number;
  /** Its rules are all plain tests; `first` starts them. */
  readonly isPlain: boolean;
  readonly first: Check | undefined;
  readonly skipsMissing: boolean;
}

function fieldFor(key: PropertyKey, list: Plan, index: number): Field {
  const members = membersForPresent(list);
  const isPlain = members.every(plainTestOf);
  const first = (isPlain ? members : []).reduceRight<Check | undefined>(
    (next, plan) => ({ test: plainTestOf(plan) as Check["test"], rule: plan.rule as Failure, next }),
    undefined,
  );
  const skipsMissing = list.children.every((plan) => plan.sees === false);
  return { key, list, bit: index < 30 ? 1 << index : 0, isPlain, first, skipsMissing };
}

/** Runs plain tests with no call to their list, and makes a scope only when something needs one. */
export function tunedObject(plan: ObjectPlan): Step {
  const { keys } = plan;
  const fields = keys.map((key, index) => fieldFor(key, plan.children[index]!, index));
  const indexes = new Map<PropertyKey, number>(keys.map((key, index) => [key, index]));
  const isStrict = !plan.rule.extra;

  /** Reports undeclared keys, and returns the declared ones that are own, as bits. Keys in order need no look-up. */
  function scanKeys(object: Fields, scope: Scope): number {
    let own = 0;
    let next = 0;
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      const index = next < keys.length && keys[next] === key ? next : indexes.get(key);
      if (index === undefined) {
        refuseUndeclaredKeys(object, keys, scope);
        return 0;
      }
      if (index < 30) own |= 1 << index;
      next = index + 1;
    }
    return own;
  }

  return (value: unknown, scope) => {
    if (!isRecord(value) || scope.depth >= scope.settings.maxDepth) return runObject.call(plan, value, scope);
    const own = isStrict ? scanKeys(value, scope) : 0;
    let inner: Scope | undefined;
    let output = value;
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]!;
      const { key } = field;
      const item = own & field.bit ? value[key] : readProperty(value, key);
      if (item === undefined || item === null) {
        if (field.skipsMissing) continue;
      } else if (field.isPlain) {
        runChecks(field, item, value, scope);
        continue;
      }
      inner ??= scope.enter(value);
      inner.key = key;
      const result = field.list.run(item, inner);
      if (Object.is(result, item)) continue;
      if (output === value) output = copyRecord(value, keys);
      writeProperty(output, key, result);
    }
    return output;
  };
}

function runChecks(field: Field, item: unknown, object: Fields, scope: Scope): void {
  try {
    for (let check = field.first; check !== undefined; check = check.next) {
      const { test } = check;
      const verdict = test(item);
      if (verdict === true) continue;
      const before = scope.errors.length;
      judge(check.rule, verdict, item, scopeAt(field.key, object, scope));
      if (scope.errors.length > before) return;
    }
  } catch (thrown) {
    acceptThrown(thrown, item, scopeAt(field.key, object, scope));
  }
}

function scopeAt(key: PropertyKey, object: Fields, scope: Scope): Scope {
  const inner = scope.enter(object);
  inner.key = key;
  return inner;
}
