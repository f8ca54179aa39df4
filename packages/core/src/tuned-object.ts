import { acceptThrown, isPlainTest, isRecord, judge, readProperty, writeProperty } from "@inv/protocol";
import type { Failure, ObjectPlan, Plan, Scope, Step } from "@inv/protocol";
import { copyRecord, refuseKey, runObject } from "./run-object.js";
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
  /** Its rules are all plain tests; `first` starts them. */
  readonly isPlain: boolean;
  readonly first: Check | undefined;
  readonly skipsMissing: boolean;
}

/** A check that gave something other than `true`, or threw. */
interface Doubt {
  readonly check: Check;
  readonly item: unknown;
  readonly result: unknown;
  readonly isThrown: boolean;
}

function fieldFor(key: PropertyKey, list: Plan): Field {
  const members = membersForPresent(list);
  const isPlain = members.every(isPlainTest);
  const first = (isPlain ? members : []).reduceRight<Check | undefined>(
    (next, plan) => ({ test: plainTestOf(plan) as Check["test"], rule: plan.rule as Failure, next }),
    undefined,
  );
  return { key, list, isPlain, first, skipsMissing: list.children.every((plan) => plan.sees === false) };
}

function runChecks(check: Check | undefined, item: unknown): Doubt | undefined {
  try {
    for (; check !== undefined; check = check.next) {
      const { test } = check;
      const result = test(item);
      if (result !== true) return { check, item, result, isThrown: false };
    }
    return undefined;
  } catch (result) {
    return { check: check!, item, result, isThrown: true };
  }
}

/** Reports what a doubt comes to. A verdict may be truthy, and then the checks go on. */
function settle(doubt: Doubt | undefined, scope: Scope): void {
  const before = scope.errors.length;
  for (; doubt; doubt = runChecks(doubt.check.next, doubt.item)) {
    try {
      if (doubt.isThrown) throw doubt.result;
      judge(doubt.check.rule, doubt.result, doubt.item, scope);
      if (scope.errors.length > before) return;
    } catch (thrown) {
      return void acceptThrown(thrown, doubt.item, scope);
    }
  }
}

/** Runs plain tests with no call to their list, and makes a scope only when something needs one. */
export function tunedObject(plan: ObjectPlan): Step {
  const { keys } = plan;
  const fields = keys.map((key, index) => fieldFor(key, plan.children[index]!));
  const declared = new Set<PropertyKey>(keys);
  const isStrict = !plan.rule.extra;

  /** The fields from `index` on, of which the first may already be in doubt. */
  function runRest(index: number, doubt: Doubt | undefined, value: Fields, scope: Scope): Fields {
    let inner: Scope | undefined;
    let output = value;
    for (; index < fields.length; index++, doubt = undefined) {
      const { key, list, isPlain, first, skipsMissing } = fields[index]!;
      const item = doubt ? doubt.item : readProperty(value, key);
      if (item === undefined || item === null ? skipsMissing : isPlain && !(doubt ??= runChecks(first, item))) continue;
      inner ??= scope.enter(value);
      inner.key = key;
      if (doubt) {
        settle(doubt, inner);
        continue;
      }
      const result = list.run(item, inner);
      if (Object.is(result, item)) continue;
      if (output === value) output = copyRecord(value, keys);
      writeProperty(output, key, result);
    }
    return output;
  }

  return (value: unknown, scope) => {
    if (!isRecord(value) || scope.depth >= scope.settings.maxDepth) return runObject.call(plan, value, scope);
    // Keys mostly come in the declared order. For as long as they do, plain fields are checked during the scan for
    // undeclared keys, where for...in gives each value with no look-up.
    let done = 0;
    let doubt: Doubt | undefined;
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      const field = done < fields.length ? fields[done] : undefined;
      if (field?.key === key) {
        const item = field.isPlain && !doubt ? value[key] : undefined;
        if (item !== undefined && item !== null && !(doubt = runChecks(field.first, item))) done++;
      } else if (!isStrict) break;
      else if (!declared.has(key)) refuseKey(key, value, keys, scope);
    }
    return done === fields.length ? value : runRest(done, doubt, value, scope);
  };
}
