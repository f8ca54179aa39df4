import { KIND, readProperty, refusePromise, writeProperty } from "@inv/protocol";
import type { Context, Loose } from "@inv/protocol";
import type { Listing } from "./reuse-keys.js";
import { copyRecord } from "./run-object.js";

// Libraries write their rules inline, and preparing them costs several times more than running them. So the usual
// call, which passes and uses only pure rules, is answered straight from the rules as written. At the first doubt this
// gives up, and the engine decides: nothing here ever reports an error or a mistake.

const UNSURE = {};
/** Stands for a value that the rules skip. They are still read, since a mistake in them must not pass silently. */
const SKIPPED = {};
const MAX_NESTING = 16;
const MAX_KEYS = 1000;

/** Ends the skim at an object with so many keys that the engine should not have to list them again. */
class Crowded implements Listing {
  constructor(
    readonly object: Listing["object"],
    readonly keys: string[],
  ) {}
}

let contextReads = 0;
const read = (): never => void contextReads++ as never;
/** There is no position to tell of here, so a rule that asks makes the answer void. */
const NO_CONTEXT: Context = {
  get parent() {
    return read();
  },
  get ancestors() {
    return read();
  },
  get path() {
    return read();
  },
  get data() {
    return read();
  },
};

const NOWHERE = { path: [] };

/** The engine will meet a promise again and word the mistake, but this one's rejection must be handled too. */
const isTrue = (verdict: unknown): boolean => verdict === true || (refusePromise(verdict, undefined, NOWHERE), false);

/** The outputs, if the arguments surely pass; or else what the engine can reuse. */
export function skimArguments(args: ArrayLike<unknown>, definitions: unknown): unknown[] | Listing | undefined {
  if (!Array.isArray(definitions) || args.length > definitions.length) return undefined;
  const readsBefore = contextReads;
  const outputs = new Array<unknown>(definitions.length);
  try {
    for (let index = 0; index < definitions.length; index++) {
      const definition: unknown = definitions[index];
      if (!Array.isArray(definition) || typeof definition[0] !== "string" || definition[0][0] === ".") return undefined;
      const output = skimList(definition, 1, index < args.length ? args[index] : undefined, 0);
      if (output === UNSURE) return undefined;
      outputs[index] = output;
    }
  } catch (thrown) {
    return thrown instanceof Crowded ? thrown : undefined;
  }
  return contextReads === readsBefore ? outputs : undefined;
}

function skimList(list: unknown[], from: number, value: unknown, nesting: number): unknown {
  let isOwed = false;
  for (let index = from; index < list.length && value !== UNSURE; index++) {
    const rule: Loose = list[index];
    if ((value === undefined || value === null) && rule?.atEnd === true && rule.seesMissing === "only") {
      isOwed = true;
      if (skim(rule, SKIPPED, nesting) === UNSURE) return UNSURE;
    } else value = skim(rule, value, nesting);
  }
  return isOwed && (value === undefined || value === null) ? UNSURE : value;
}

function skim(rule: Loose, value: unknown, nesting: number): unknown {
  if (rule === null || rule === false) return value;
  if (typeof rule !== "object" || nesting > MAX_NESTING) return UNSURE;
  if (Array.isArray(rule)) return skimList(rule, 0, value, nesting + 1);
  const kind: unknown = rule[KIND];
  if (kind === undefined) return rule.constructor === Object ? skimObject(rule, value, nesting + 1) : UNSURE;
  if (rule.version !== 1) return UNSURE;

  const sees: unknown = rule.seesMissing;
  const isMissing = value === undefined || value === null;
  const runs = value !== SKIPPED && (sees === undefined ? !isMissing : isMissing ? !!sees : sees !== "only");
  if (kind === "validator") {
    const { test } = rule;
    if (typeof test !== "function") return UNSURE;
    if (!runs) return rule.atEnd && sees !== "only" ? UNSURE : value;
    return !rule.impure && !rule.atEnd && isTrue(test(value, NO_CONTEXT)) ? value : UNSURE;
  }
  return kind === "combinator" ? skimCombinator(rule, value, runs, nesting + 1) : UNSURE;
}

function skimCombinator(rule: Loose, value: unknown, runs: boolean, nesting: number): unknown {
  const { flow } = rule.build;
  if (flow?.kind === "convert") {
    if (!runs) return value;
    const { convert } = flow;
    const output: Loose = flow.impure ? undefined : refusePromise(convert(value, NO_CONTEXT), value, NOWHERE);
    // A value that goes missing may owe a `required` that was already passed over.
    return output === undefined || output === null || output[KIND] ? UNSURE : output;
  }
  const child = rule.children[0];
  if (flow?.kind !== "items" || child.objects || child.part === undefined) return UNSURE;
  if (!runs || (Array.isArray(value) && !value.length))
    return skim(child.rules, SKIPPED, nesting) === UNSURE ? UNSURE : value;
  if (!Array.isArray(value)) return UNSURE;
  for (const item of value) if (!Object.is(skim(child.rules, item, nesting), item)) return UNSURE;
  return value;
}

function skimObject(literal: Record<PropertyKey, unknown>, value: Loose, nesting: number): unknown {
  if (Object.getOwnPropertySymbols(literal).length) return UNSURE;
  const runs = value !== undefined && value !== null && value !== SKIPPED;
  if (runs) {
    // A getter is a user's code, and class instances are where getters live.
    if (typeof value !== "object" || value.constructor !== Object) return UNSURE;
    const keys = Object.keys(value);
    if (keys.length > MAX_KEYS) throw new Crowded(value, keys);
    for (const key of keys) if (typeof literal[key] !== "object" || key === "__proto__") return UNSURE;
  }
  let output = value;
  for (const key in literal) {
    if (!Object.prototype.hasOwnProperty.call(literal, key)) return UNSURE;
    const item = runs ? readProperty(value, key) : SKIPPED;
    const result = skim(literal[key], item, nesting);
    if (result === UNSURE) return UNSURE;
    if (Object.is(result, item)) continue;
    if (output === value) output = copyRecord(value, Object.keys(literal));
    writeProperty(output, key, result);
  }
  return output;
}
