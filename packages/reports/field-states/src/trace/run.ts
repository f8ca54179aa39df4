import type { PathSegment, Plan, UserFunction, ValidationError } from "@inv/protocol";
import type { Declared } from "./declared-keys.js";
import type { TracedScope } from "./traced-scope.js";

// A model may have a million parts, so these records hold no arrays or maps that they could do without.

/** One call of a user's function. */
export interface Call {
  readonly fn: UserFunction;
  readonly value: unknown;
  /** What it returned or threw. */
  readonly result: unknown;
  readonly threw: boolean;
  readonly earlier: Call | undefined;
}

/** A position in the model. */
export interface Place {
  readonly up: Place | undefined;
  /** The way from `up`. It is `undefined` where that is not known. */
  segments: readonly PathSegment[] | undefined;
  /** The scope that it shares with its neighbours, and the key that the scope had here. */
  readonly scope: TracedScope;
  readonly key: PathSegment | undefined;
  lastCall: Call | undefined;
  declared: Declared | undefined;
}

/** What happened when a list, an object literal or a combinator ran. */
export interface Run {
  readonly plan: Plan;
  /** The plan whose step it was: `plan`, or the only rule of that list. One record then serves both. */
  readonly actor: Plan;
  /** The same object as in the run above, unless this one is for a part. */
  readonly place: Place;
  readonly input: unknown;
  output: unknown;
  /** It was not cut short by a limit. */
  ended: boolean;
  /** The first error that it added. */
  error: ValidationError | undefined;
  firstChild: Run | undefined;
  next: Run | undefined;
}

export const newPlace = (up: Place | undefined, segments: Place["segments"], scope: TracedScope): Place => ({
  up,
  segments,
  scope,
  key: scope.key,
  lastCall: undefined,
  declared: undefined,
});

/** A scope at a place, whose errors and warnings go nowhere. */
export function scopeAt({ scope, key }: Place): TracedScope {
  const own = scope.isolate() as TracedScope;
  own.key = key;
  own.notes = undefined;
  return own;
}

export function lastCallOf(fn: UserFunction, place: Place): Call | undefined {
  let call = place.lastCall;
  while (call && call.fn !== fn) call = call.earlier;
  return call;
}

export function childrenOf(run: Run | undefined): Run[] {
  const children = [];
  for (let child = run?.firstChild; child; child = child.next) children.push(child);
  return children;
}

/** Whether a child ran on the value itself. An easy combinator may turn out to have meant that. */
export const isOnValue = (child: Run, run: Run): boolean =>
  child.place === run.place || child.place.segments?.length === 0;

export const isMissing = (value: unknown): value is null | undefined => value === undefined || value === null;

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === "object" && value !== null;

export const passed = (run: Run): boolean => run.ended && !run.error;
