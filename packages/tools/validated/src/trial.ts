// A quick way to pass a call, which needs no scope and gathers no outputs. It never refuses one: on any doubt, it is for
// a whole run to find out and to say why.
import { isRecord, passesQuickly, type ObjectPlan, type Plan, type QuickTest, type Settings } from "@inv/protocol";

/** What a value must be like to pass a list as it is. */
interface Gate {
  readonly mayBeMissing: boolean;
  readonly quickTest: QuickTest | undefined;
  /** For a list that is one object literal: its keys, and a gate for each. */
  readonly keys: readonly PropertyKey[] | undefined;
  readonly gates: readonly Gate[] | undefined;
}

export type Trial = readonly Gate[];

/** Keys are searched for, which is quick only among a few. */
const MAX_KEYS = 32;

function gateFor(list: Plan, mayEnter: boolean): Gate {
  const { quickTest, children } = list;
  const [only, other] = children.filter(({ sees }) => sees !== "only");
  const isLiteral = mayEnter && !other && only?.kind === "object" && only.keys.length <= MAX_KEYS;
  const literal: ObjectPlan | undefined = isLiteral ? only : undefined;
  return {
    // Asking any other list could resolve a `lazy` before its rules are there.
    mayBeMissing: quickTest ? !list.seesMissing() : children.every(({ sees }) => sees === false),
    quickTest,
    keys: literal?.keys,
    gates: literal?.children.map((child) => gateFor(child, false)),
  };
}

/** A trial for the plan of `argumentRules`, unless no call could pass it. */
export function trialFor(plan: Plan, { maxDepth }: Settings): Trial | undefined {
  if (plan.kind !== "combinator" || !plan.rule.meta?.byPosition) return undefined;
  const gates = plan.children.map((list) => gateFor(list, maxDepth >= 2));
  return gates.every((gate) => gate.mayBeMissing || gate.quickTest || gate.keys) ? gates : undefined;
}

/** Whether the arguments surely pass as they are, in which case they are filled up to one for each definition. */
export function passesTrial(gates: Trial, args: unknown[]): boolean {
  if (args.length > gates.length) return false;
  for (let index = 0; index < gates.length; index++) {
    if (!passesGate(gates[index]!, index < args.length ? args[index] : undefined)) return false;
  }
  while (args.length < gates.length) args.push(undefined);
  return true;
}

function passesGate(gate: Gate, value: unknown): boolean {
  if (value === undefined || value === null) return gate.mayBeMissing;
  return gate.keys === undefined ? passesQuickly(gate.quickTest, value) : passesLiteral(gate.keys, gate.gates!, value);
}

function passesLiteral(keys: readonly PropertyKey[], gates: readonly Gate[], value: unknown): boolean {
  if (!isRecord(value)) return false;
  // One bit for each declared key that has been seen.
  let seen = 0;
  for (const key in value) {
    let index = 0;
    while (keys[index] !== key) if (++index >= keys.length) return false;
    const item = value[key];
    const { mayBeMissing, quickTest } = gates[index]!;
    if (!Object.prototype.hasOwnProperty.call(value, key)) return false;
    if (item === undefined || item === null ? !mayBeMissing : !passesQuickly(quickTest, item)) return false;
    seen |= 1 << index;
  }
  for (let index = 0; index < keys.length; index++) {
    // A key that was not listed may still be hidden, or a symbol.
    if (!(seen & (1 << index)) && (!gates[index]!.mayBeMissing || value[keys[index]!] !== undefined)) return false;
  }
  return true;
}
