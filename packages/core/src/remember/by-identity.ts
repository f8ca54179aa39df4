import type { ObjectMode, Plan } from "@inv/protocol";
import type { Draft } from "../prepare/make-plan.js";
import { isSameMode, ROOT, type Place } from "../prepare/place.js";
import { prepareFor, type Make, type Purpose, type Reuse } from "../prepare/preparation.js";
import { mayNote, refundNote } from "./credit.js";
import { isUnchanged, takeSnapshot, type Snapshot } from "./snapshot.js";

/** A plan from an earlier call. */
interface Memory {
  readonly plan: Draft;
  readonly make: Make;
  readonly mode: ObjectMode;
  readonly snapshot: Snapshot;
}

/** One set of rules may serve in several modes, as in `shape` and `partial(shape)`. */
const MAX_MEMORIES = 4;

let memories = /* @__PURE__ */ new WeakMap<object, readonly Memory[]>();
/** Marks rules that have been seen once. Only those that come again are worth a snapshot. */
const SEEN: readonly Memory[] = [];
/** Marks rules of which there can be no snapshot. */
const UNKNOWABLE: readonly Memory[] = [];

/** Goes up in each call that runs a plan from an earlier one. */
let recalls = 0;

/** Gives the plan from an earlier call, as long as the rules have not been changed since. */
const recall: Reuse = (make, preparation, rules, place) => {
  const { mode } = place;
  const known = memories.get(rules);
  if (!known) {
    const plan = make(preparation, rules, place);
    if (mayNote()) memories.set(rules, SEEN);
    return plan;
  }
  recalls++;
  let found: Memory | undefined;
  for (let index = 0; !found && index < known.length; index++) {
    if (known[index]!.make === make && isSameMode(known[index]!.mode, mode)) found = known[index];
  }
  if (found && isUnchanged(found.snapshot)) return found.plan;
  // The parts of rules that are being remembered whole need no memories of their own.
  if (known === UNKNOWABLE || preparation.finishLiteral) return make(preparation, rules, place);

  const plan = make({ ...preparation, last: undefined, made: undefined, finishLiteral: watchSymbols }, rules, place);
  const snapshot = takeSnapshot(rules);
  const others = known.filter((memory) => memory !== found).slice(1 - MAX_MEMORIES);
  memories.set(rules, snapshot ? [...others, { plan, make, mode, snapshot }] : UNKNOWABLE);
  if (known === SEEN) refundNote();
  return plan;
};

/** Looks for symbol keys that a literal has gained only in a call that reaches it, so that a large union stays quick. */
function watchSymbols(plan: Draft, literal: object, place: Place): void {
  const { run } = plan;
  const count = Object.getOwnPropertySymbols(literal).length;
  let checkedIn = recalls;
  plan.run = (value, scope) => {
    if (checkedIn !== recalls) {
      if (Object.getOwnPropertySymbols(literal).length !== count) {
        memories = new WeakMap();
        return planFor(literal, undefined, place).run(value, scope);
      }
      checkedIn = recalls;
    }
    return run.call(plan, value, scope);
  };
}

/** The plan for a call that is given its rules. Those that were given before are not prepared again. */
export function planFor(rules: unknown, make?: Make, place = ROOT): Plan {
  const purpose: Purpose = { view: undefined, shares: true, isUnwatched: true, version: 2, recall };
  return prepareFor(purpose, rules, place, make);
}
