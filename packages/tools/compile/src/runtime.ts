// What generated code calls. Errors are made by the protocol and the core alone, so they cannot differ from theirs.
import { isHalt, judge, refusePromise, type Failure, type PathSegment, type Scope } from "@inv/protocol";

export { openScope, refuseKey, resultOf, unwrap } from "@inv/core";
export { acceptThrown, converted, isRecord, KIND, NOT_AN_OBJECT, readProperty, writeProperty } from "@inv/protocol";

/** What a quiet unit gives for a value that fails, and for one that it cannot judge. */
export const NO = {};
export const UNSURE = {};

/** The way from a scope to a position below it: the trail so far, then each container and the key in it. */
type Trail = [up: Trail | undefined, ...containersAndKeys: unknown[]];

export function at(scope: Scope, key: PathSegment): Scope {
  scope.key = key;
  return scope;
}

/** The scope at the end of a trail. */
export function follow(scope: Scope, trail: Trail | undefined): Scope {
  if (!trail) return scope;
  scope = follow(scope, trail[0]);
  for (let index = 1; index < trail.length; index += 2) {
    scope = at(scope.enter(trail[index]), trail[index + 1] as PathSegment);
  }
  return scope;
}

/** Acts on a verdict other than `true`, and says whether it was a failure. A `path` leads on from a root scope. */
export function fails(marker: Failure, verdict: unknown, value: unknown, scope: Scope, path?: PathSegment[]): boolean {
  const before = scope.errors.length;
  if (verdict === false) scope.fail(marker, value, undefined, path);
  else judge(marker, verdict, value, path?.reduce((outer, key) => at(outer.enter(), key), scope) ?? scope);
  return scope.errors.length > before;
}

/** Gives up on a verdict that is neither `true` nor `false`. If it is a promise, its rejection must still be handled. */
export function drop(verdict: unknown): unknown {
  refusePromise(verdict, undefined, { path: [] });
  return UNSURE;
}

/** Ends a run at a limit, as `execute` does. */
export function stop(thrown: unknown, scope: Scope): void {
  if (!isHalt(thrown)) throw thrown;
  scope.errors.push(thrown.error);
}

export const { hasOwnProperty } = Object.prototype;
