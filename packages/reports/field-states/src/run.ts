import type { PathSegment, Plan, Scope, UserFunction, ValidationError } from "@inv/protocol";

/** One call of a user's function. */
export interface Call {
  readonly value: unknown;
  /** Returns what the function returned, or throws what it threw. */
  readonly replay: () => unknown;
}

/** A position in the model, and the user's functions that were called there. */
export interface Place {
  readonly scope: Scope;
  readonly pathLength: number;
  calls?: Map<UserFunction, Call>;
}

/** What happened when a list, an object literal or a combinator ran. */
export interface Run {
  readonly plan: Plan;
  readonly place: Place;
  readonly input: unknown;
  output: unknown;
  /** It was not cut short by a limit. */
  ended: boolean;
  /** The first error that it added. */
  error: ValidationError | undefined;
  /** The way from the place of the run above to this one. It is `undefined` where that is not known. */
  segments: readonly PathSegment[] | undefined;
  readonly children: Run[];
}

export const isMissing = (value: unknown): value is null | undefined => value === undefined || value === null;

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === "object" && value !== null;

export const passed = (run: Run): boolean => run.ended && !run.error;
