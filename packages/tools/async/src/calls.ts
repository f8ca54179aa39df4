import type { Context, Purity, Scope, UserFunction } from "@inv/protocol";
import { appended, type Frame, type Outcome } from "./frame.js";
import { isNewPromise, type Scheduler } from "./scheduler.js";
import type { Task } from "./task-queue.js";

/** Calls a function at once. A promise counts as its result. */
export function outcomeOf(fn: UserFunction, value: unknown, context?: Context): Outcome {
  try {
    return {
      done: true,
      threw: false,
      result: context ? fn(value, context) : (fn as (value: unknown) => unknown)(value),
    };
  } catch (thrown) {
    return { done: true, threw: true, result: thrown };
  }
}

export function unwrapOutcome({ threw, result }: Outcome): unknown {
  if (threw) throw result;
  return result;
}

export const isPending = ({ threw, result }: Outcome, value: unknown): boolean => !threw && isNewPromise(result, value);

/** A call to a user's function that is queued or in flight. */
export class Call implements Outcome, Task {
  done = false;
  threw = false;
  result: unknown = undefined;
  readonly index: number;

  constructor(
    readonly parent: Frame,
    private readonly scheduler: Scheduler,
    private readonly fn: UserFunction,
    private readonly value: unknown,
    private readonly context: Context | undefined,
  ) {
    this.index = parent.begun++;
  }

  start(): void {
    const outcome = outcomeOf(this.fn, this.value, this.context);
    if (isPending(outcome, this.value)) this.scheduler.follow(outcome.result as PromiseLike<unknown>, this);
    else this.scheduler.finish(this, outcome.threw, outcome.result);
  }
}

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

export function remember(frame: Frame, outcome: Outcome): Outcome {
  frame.calls = appended(frame.calls, outcome);
  return outcome;
}

/** What a call gave, or if it is not done, what makes the frame wait for it. */
export function answer(frame: Frame, outcome: Outcome): unknown {
  if (outcome.done) return unwrapOutcome(outcome);
  frame.waitFor(outcome);
  if (!frame.unit.isLeaf) frame.stop();
  // A leaf has nothing left to do after a pass, and a throw costs microseconds.
  return frame.unit.plan.kind === "validator" ? true : undefined;
}
