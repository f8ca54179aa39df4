import {
  isDecided,
  isRecord,
  NOT_AN_OBJECT,
  passesQuickly,
  readProperty,
  writeProperty,
  type Scope,
} from "@inv/protocol";
import type { Draft, KeyFacts } from "../prepare/make-plan.js";
import { refuseKey } from "./refuse-key.js";

type Fields = Record<PropertyKey, unknown>;

/** Searching the declared keys is quick for a few, but grows with their square. */
const MAX_SEARCHED_KEYS = 16;
/** Where undeclared keys need not be found, so few are not worth listing those of what may be a large object. */
const MAX_LOOKED_UP_KEYS = 2;
/** Stands among the items for a value that has passed already. */
const PASSED = {};

/** The meaning of an object literal. */
export function objectStep(this: Draft, value: unknown, scope: Scope, isJoined?: boolean): unknown {
  if (scope.notes?.join && !isJoined) return scope.notes.join.run(this as never, objectStep, value, scope);
  if (!isRecord(value)) return scope.fail(NOT_AN_OBJECT, value);
  if (scope.depth + 1 > scope.settings.maxDepth) scope.tooDeep(value);
  const { children } = this;
  const keys = this.keys!;

  // for...in reads a value several times faster than a look-up does, so the search for undeclared keys gathers the
  // others' values too. For as long as they come in order and pass their quick tests, there is nothing to keep.
  let done = 0;
  let items: unknown[] | undefined;
  let index = 0;
  let isDeclared = !this.rule.extra || keys.length > MAX_LOOKED_UP_KEYS;
  if (isDeclared) {
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      if (index >= keys.length || keys[index] !== key) index = indexOfKey(this, key);
      if (index < 0) {
        isDeclared = false;
        if (this.rule.extra) break;
        refuseKey(key, value, keys, scope);
      } else {
        const item = value[key];
        const hasPassed = passesQuickly(children[index]!.quickTest, item);
        if (hasPassed && index === done) done++;
        else (items ??= new Array(keys.length))[index] = hasPassed ? PASSED : item;
      }
      index++;
    }
  }

  let inner: Scope | undefined;
  let output = value;
  for (index = done; index < keys.length; index++) {
    const list = children[index]!;
    let item = items?.[index];
    if (
      item === PASSED ||
      (item === undefined && passesQuickly(list.quickTest, (item = readProperty(value, keys[index]!))))
    )
      continue;
    if ((item === undefined || item === null) && list.skipsMissing) continue;
    (inner ??= scope.enter(value)).key = keys[index];
    const result = list.run(item, inner);
    if (isDecided(scope)) break;
    // `Object.is` is a call in V8, and only numbers need it.
    if (typeof item === "number" ? Object.is(result, item) : result === item) continue;
    if (output === value) output = copyRecord(this, value, isDeclared, done, items);
    if (isDeclared && factsOf(this).areOrdinary) output[keys[index]!] = result;
    else writeProperty(output, keys[index]!, result);
  }
  return output;
}

const factsOf = (plan: Draft): KeyFacts =>
  (plan.keyFacts ??= { indexes: undefined, areOrdinary: !plan.keys!.some((key) => key in Object.prototype) });

function indexOfKey(plan: Draft, key: string): number {
  const keys = plan.keys!;
  if (keys.length <= MAX_SEARCHED_KEYS) return keys.indexOf(key);
  return (factsOf(plan).indexes ??= new Map(keys.map((name, index) => [name, index]))).get(key) ?? -1;
}

/**
 * A plain object with the own keys of `object`, and the declared ones that it inherits or hides. The first `done`
 * declared keys are known to be its own, and so are those with an item.
 */
function copyRecord(
  plan: Draft,
  object: Fields,
  isDeclared: boolean,
  done: number,
  items: unknown[] | undefined,
): Fields {
  const keys = plan.keys!;
  // Assigning is the quickest copy that V8 can then add a key to, but no key may meet a setter of `Object.prototype`.
  const copy: Fields =
    isDeclared && factsOf(plan).areOrdinary ? Object.assign({}, object) : { __proto__: Object.prototype, ...object };
  for (let index = done; index < keys.length; index++) {
    const key = keys[index]!;
    const item = items?.[index] === undefined ? readProperty(object, key) : undefined;
    if (item !== undefined && !Object.hasOwn(copy, key)) writeProperty(copy, key, item);
  }
  return copy;
}
