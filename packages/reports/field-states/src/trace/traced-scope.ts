import { ValidationError, type Failure, type PathSegment, type Scope, type UserFunction } from "@inv/protocol";

/** One call of `enter`, with the key of the scope that it was called on. */
interface Trail {
  readonly up: Trail | undefined;
  readonly key: PathSegment | undefined;
}

/** A scope that can tell the way from one above it, in a time that does not grow with its depth. */
export interface TracedScope extends Scope {
  trail: Trail | undefined;
}

export interface Watcher {
  /** Takes over `scope.call`. `settings.call` would do that too, but it tells rules that the run waits for promises. */
  call(fn: UserFunction, value: unknown, callFn: () => unknown): unknown;
  /** Failures get no text, since a message may be a user's function. */
  isWordless(): boolean;
}

/** Has a root scope, and each that is made from it, keep a trail and answer to a watcher. */
export function traced(root: Scope, watcher: Watcher): TracedScope {
  const plain = { fork: root.fork, enter: root.enter, call: root.call };

  function adopt(scope: TracedScope, trail: Trail | undefined): TracedScope {
    scope.trail = trail;
    scope.fork = fork;
    scope.enter = enter;
    scope.call = call;
    if (watcher.isWordless()) scope.fail = failWithoutWords;
    return scope;
  }
  function fork(this: TracedScope, errors?: ValidationError[]): Scope {
    return adopt(plain.fork.call(this, errors) as TracedScope, this.trail);
  }
  function enter(this: TracedScope, container?: unknown): Scope {
    return adopt(plain.enter.call(this, container) as TracedScope, { up: this.trail, key: this.key });
  }
  function call(this: TracedScope, fn: UserFunction, value: unknown): unknown {
    return watcher.call(fn, value, () => plain.call.call(this, fn, value));
  }
  return adopt(root as TracedScope, undefined);
}

function failWithoutWords(this: Scope, { code, typeCheck }: Failure, value: unknown): unknown {
  this.errors.push(new ValidationError("", { code, typeCheck, path: this.path }));
  return value;
}

/** The end of `inner.path`, for a scope that was entered from `outer` or from one of its forks. */
export function segmentsBetween(outer: TracedScope, inner: TracedScope): PathSegment[] {
  let segments = inner.key === undefined ? [] : [inner.key];
  for (let trail = inner.trail; trail && trail.up !== outer.trail; trail = trail.up) {
    if (trail.key !== undefined) segments = [trail.key].concat(segments);
  }
  return segments;
}
