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

/** A new value for the key at `index`, and the next. */
interface Change {
  readonly index: number;
  readonly output: unknown;
  next: Change | undefined;
}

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
  const { length } = keys;

  // for...in reads a value several times faster than a look-up does, so the search for undeclared keys gathers the
  // others' values too. For as long as they come in order and pass their quick tests, there is nothing to keep.
  let done = 0;
  let items: unknown[] | undefined;
  let index = 0;
  let isDeclared = length > MAX_LOOKED_UP_KEYS || !this.rule.extra;
  if (isDeclared) {
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      if (index >= length || keys[index] !== key) index = indexOfKey(this, key);
      if (index < 0) {
        isDeclared = false;
        if (this.rule.extra) break;
        refuseKey(key, value, keys, scope);
      } else {
        const item = value[key];
        const hasPassed = passesQuickly(children[index]!.quickTest, item);
        if (hasPassed && index === done) done++;
        else (items ??= new Array(length))[index] = hasPassed ? PASSED : item;
      }
      index++;
    }
  }
  if (done === length) return value;

  let inner: Scope | undefined;
  let first: Change | undefined;
  let last: Change | undefined;
  let firstUnlisted = length;
  for (index = done; index < length; index++) {
    const list = children[index]!;
    let item = items?.[index];
    if (item === undefined && (item = readProperty(value, keys[index]!)) !== undefined) {
      if (index < firstUnlisted) firstUnlisted = index;
      if (passesQuickly(list.quickTest, item)) continue;
    }
    if (item === undefined || item === null ? list.skipsMissing : typeof item === "object" && item === PASSED) continue;
    (inner ??= scope.enter(value)).key = keys[index];
    const output = list.run(item, inner);
    if (isDecided(scope)) return value;
    if (isSame(output, item)) continue;
    const change = { index, output, next: undefined };
    last = last ? (last.next = change) : (first = change);
  }
  return first ? changedCopy(this, value, first, isDeclared, firstUnlisted) : value;
}

/** `Object.is` is a call in V8, which objects can do without. */
const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === "object" && typeof b === "object" ? a === b : Object.is(a, b);

const factsOf = (plan: Draft): KeyFacts =>
  (plan.keyFacts ??= { indexes: undefined, areOrdinary: !plan.keys!.some((key) => key in Object.prototype) });

function indexOfKey(plan: Draft, key: string): number {
  const keys = plan.keys!;
  if (keys.length <= MAX_SEARCHED_KEYS) return keys.indexOf(key);
  return (factsOf(plan).indexes ??= new Map(keys.map((name, index) => [name, index]))).get(key) ?? -1;
}

/** A plain object with the own keys of `object`, the declared ones that it inherits or hides, and the changes. */
function changedCopy(
  plan: Draft,
  object: Fields,
  change: Change | undefined,
  isDeclared: boolean,
  firstUnlisted: number,
): Fields {
  const keys = plan.keys!;
  // Assigning is the quickest copy that V8 can then add a key to, but no key may meet a setter of `Object.prototype`.
  const mayAssign = isDeclared && factsOf(plan).areOrdinary;
  const copy: Fields = mayAssign ? Object.assign({}, object) : { __proto__: Object.prototype, ...object };
  for (let index = firstUnlisted; index < keys.length; index++) {
    const key = keys[index]!;
    const item = Object.hasOwn(copy, key) ? undefined : readProperty(object, key);
    if (item !== undefined) writeProperty(copy, key, item);
  }
  for (; change; change = change.next) {
    if (mayAssign) copy[keys[change.index]!] = change.output;
    else writeProperty(copy, keys[change.index]!, change.output);
  }
  return copy;
}
