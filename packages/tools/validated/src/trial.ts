// A quick way to pass a call, which needs no scope. It never refuses one: on any doubt, it is for a whole run to find out
// and to say why.
import { tryPlan } from "@inv/core";
import { isPlainTest, isRecord, passesQuickly } from "@inv/protocol";
import type { Plan, QuickTest, Settings } from "@inv/protocol";

/** What is known beforehand of the values that pass a list. */
interface Gate {
  readonly mayBeMissing: boolean;
  /** What `undefined` becomes, if that is a constant. */
  readonly fallback: unknown;
  readonly quickTest: QuickTest | undefined;
  /** For a list that is one object literal: its keys, and a gate for each. */
  readonly keys: readonly PropertyKey[] | undefined;
  readonly gates: readonly Gate[] | undefined;
}

export type Trial = readonly Gate[];

/** Keys are searched for, and each has a bit of one integer. */
const MAX_KEYS = 30;

function gateFor(list: Plan, settings: Settings, mayEnter: boolean): Gate {
  const { quickTest, children } = list;
  const [only, other] = children.filter(({ sees }) => sees !== "only");
  const keys = mayEnter && !other && only?.kind === "object" ? only.keys : undefined;
  const isSimple = keys && keys.length <= MAX_KEYS && !keys.some((key) => key in Object.prototype);
  return {
    // Asking in any other list could resolve a `lazy` before its rules are there.
    mayBeMissing: children.every((child) => child.sees === false || (child.quickTest && !child.seesMissing())),
    fallback: fallbackOf(list, settings),
    quickTest,
    keys: isSimple ? keys : undefined,
    gates: isSimple ? only!.children.map((child) => gateFor(child, settings, false)) : undefined,
  };
}

/** The primitive that a list states as its default, if a run bears that out and nothing else in it could matter. */
function fallbackOf(list: Plan, settings: Settings): unknown {
  const [filler, other] = list.children.filter((child) => !isPlainTest(child));
  if (other || filler?.kind !== "combinator") return undefined;
  const { meta, build } = filler.rule;
  const stated = meta?.default;
  if (stated === undefined || typeof stated === "object" || build.flow?.kind !== "convert") return undefined;
  if (build.flow.impure || build.flow.convert.length > 1) return undefined;
  const result = tryPlan(list, undefined, settings);
  return result.ok && Object.is(result.value, stated) ? stated : undefined;
}

/** A trial for the plan of `argumentRules`, unless no call could pass it. */
export function trialFor(plan: Plan, settings: Settings): Trial | undefined {
  if (plan.kind !== "combinator" || !plan.rule.meta?.byPosition) return undefined;
  const gates = plan.children.map((list) => gateFor(list, settings, settings.maxDepth >= 2));
  return gates.every((gate) => gate.mayBeMissing || gate.quickTest || gate.keys) ? gates : undefined;
}

/** The outputs, if the arguments surely pass. They are `args` itself where nothing changes. */
export function runTrial(gates: Trial, args: unknown[]): unknown[] | undefined {
  const { length } = args;
  if (length > gates.length) return undefined;
  let outputs = args;
  for (let index = 0; index < gates.length; index++) {
    const gate = gates[index]!;
    const value = index < length ? args[index] : undefined;
    let output: unknown = value;
    if (value === undefined || value === null) {
      if (!gate.mayBeMissing && (value === null || (output = gate.fallback) === undefined)) return undefined;
      if (gate.mayBeMissing && index < length) continue;
    } else if (gate.keys === undefined) {
      if (passesQuickly(gate.quickTest, value)) continue;
      return undefined;
    } else {
      output = outputOfLiteral(gate.keys, gate.gates!, value);
      if (output === value) continue;
      if (output === undefined) return undefined;
    }
    if (outputs === args) outputs = args.slice();
    outputs[index] = output;
  }
  return outputs;
}

function outputOfLiteral(keys: readonly PropertyKey[], gates: readonly Gate[], value: unknown): object | undefined {
  if (!isRecord(value)) return undefined;
  let seen = 0;
  for (const key in value) {
    let index = 0;
    while (keys[index] !== key) if (++index >= keys.length) return undefined;
    if (!Object.prototype.hasOwnProperty.call(value, key)) return undefined;
    const item = value[key];
    const { mayBeMissing, quickTest } = gates[index]!;
    if (item === undefined || item === null ? !mayBeMissing : !passesQuickly(quickTest, item)) return undefined;
    seen |= 1 << index;
  }
  let output = value;
  for (let index = 0; index < keys.length; index++) {
    if (seen & (1 << index)) continue;
    // A key that was not listed may still be hidden, or a symbol.
    if (value[keys[index]!] !== undefined) return undefined;
    const { mayBeMissing, fallback } = gates[index]!;
    if (mayBeMissing) continue;
    if (fallback === undefined) return undefined;
    if (output === value) output = Object.assign({}, value);
    output[keys[index]!] = fallback;
  }
  return output;
}
