import { mistakeAt, type Context, type Purity, type Scope, type UserFunction } from "@inv/protocol";

/** Stands for the result of a function that threw. */
export class Thrown {
  constructor(readonly thrown: unknown) {}
}

/** Calls a function, and gives what it returned or a `Thrown`. A message function is given no context. */
export function resultOfCall(fn: UserFunction, value: unknown, context?: Context): unknown {
  try {
    return context ? fn(value, context) : (fn as (value: unknown) => unknown)(value);
  } catch (thrown) {
    return new Thrown(thrown);
  }
}

export function unwrapResult(result: unknown): unknown {
  if (result instanceof Thrown) throw result.thrown;
  return result;
}

/** Whether a function made a promise. One that came in as `input` is data. */
export const isNewPromise = (result: unknown, input: unknown): result is PromiseLike<unknown> =>
  (typeof result === "object" || typeof result === "function") &&
  result !== input &&
  typeof (result as Partial<PromiseLike<unknown>> | null)?.then === "function";

export const refuseLateUse = (scope: Scope): never =>
  mistakeAt(scope.path, "A combinator ran rules after it had returned; keep it sync");

/** Down to here, spelling out a path is cheaper than making getters. */
const SHALLOW = 24;

/** A context that stays right after the scope has moved on. A pure function of one parameter has no use for that. */
export function contextOf(scope: Scope, fn: UserFunction, pure: Purity | undefined): Context {
  if (pure && fn.length === 1) return scope;
  const { parent, data } = scope;
  if (scope.depth <= SHALLOW) return { parent, ancestors: scope.ancestors, path: scope.path, data };
  const here = scope.fork();
  return {
    parent,
    get ancestors() {
      return here.ancestors;
    },
    get path() {
      return here.path;
    },
    data,
  };
}
