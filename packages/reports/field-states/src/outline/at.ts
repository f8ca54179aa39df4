import { readProperty, type Plan } from "@inv/protocol";
import { isOnValue, newPlace, scopeAt, type Place, type Run } from "../trace/run.js";
import type { TracedScope } from "../trace/traced-scope.js";
import type { Blank } from "./blanks.js";

/** Where a plan stands, and what became of it. */
export interface At {
  readonly place: Place;
  readonly value: unknown;
  /** Unset if the plan did not run: the value was missing, an earlier rule failed, or another branch was taken. */
  readonly run: Run | undefined;
  /** `"maybe"` in one of several open alternatives, and `"no"` where a failure would not count. */
  readonly applies: "yes" | "maybe" | "no";
  /** A combinator above threw the outputs away. */
  readonly discards: boolean;
  /** The last reference above that was followed with no value to lead the way. */
  readonly blank: Blank | undefined;
}

/** A spread would do, but takes several times as long, and this is done for every step of the run. */
const moved = ({ applies, discards, blank }: At, place: Place, value: unknown, run: Run | undefined): At => ({
  place,
  value,
  run,
  applies,
  discards,
  blank,
});

/** The same place, for rules that did not run and whose failure would not count. */
export const idle = (at: At): At => ({ ...at, run: undefined, applies: "no" });

export const isAlike = (a: At, b: At): boolean =>
  a.run === b.run &&
  Object.is(a.value, b.value) &&
  a.applies === b.applies &&
  a.discards === b.discards &&
  a.blank === b.blank;

/** The run of a child on the value itself. */
export function runOf(plan: Plan, run: Run | undefined): Run | undefined {
  if (run?.actor === plan) return run;
  let child = run?.firstChild;
  while (child && !(child.plan === plan && isOnValue(child, run!))) child = child.next;
  return child;
}

/** The same place, for a child of the plan. */
export function within(at: At, child: Plan): At {
  const run = runOf(child, at.run);
  return run === at.run ? at : moved(at, at.place, run ? run.input : at.value, run);
}

/** Where a run stood. */
export const atRun = (at: At, run: Run): At => moved(at, run.place, run.input, run);

/** Gives where each part stands that nothing has checked. */
export function uncheckedParts(at: At, container: object): (key: PropertyKey) => At {
  let scope: TracedScope | undefined;
  return (key) => {
    (scope ??= scopeAt(at.place).enter(container) as TracedScope).key = key;
    const value = readProperty(container as Record<PropertyKey, unknown>, key);
    return moved(at, newPlace(at.place, undefined, scope), value, undefined);
  };
}
