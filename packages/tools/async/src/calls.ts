import type { Context, Message, Scope, UserFunction } from "@inv/protocol";
import { appended, type Frame, type Outcome } from "./frame.js";
import { isNewPromise, type Scheduler } from "./scheduler.js";
import type { Task } from "./task-queue.js";

/** A call to a user's function that is queued or in flight. */
class Call implements Outcome, Task {
  done = false;
  threw = false;
  result: unknown = undefined;
  readonly index: number;

  constructor(
    readonly parent: Frame,
    private readonly scheduler: Scheduler,
    private readonly fn: UserFunction,
    private readonly value: unknown,
    private readonly context: Context,
  ) {
    this.index = parent.begun++;
  }

  start(): void {
    const { scheduler, fn, value } = this;
    try {
      const result = fn(value, this.context);
      if (isNewPromise(result, value)) scheduler.follow(result, this);
      else scheduler.finish(this, false, result);
    } catch (thrown) {
      scheduler.finish(this, true, thrown);
    }
  }
}

/** Down to here, spelling out a path is cheaper than making getters. */
const SHALLOW = 24;

/** A context that stays right after the scope has moved on. */
function contextOf(scope: Scope): Context {
  const { parent, data } = scope;
  if (scope.depth <= SHALLOW) return { parent, ancestors: scope.ancestors, path: scope.path, data };
  const here = scope.fork();
  let ancestors: Context["ancestors"] | undefined;
  let path: Context["path"] | undefined;
  return {
    parent,
    get ancestors() {
      return (ancestors ??= here.ancestors);
    },
    get path() {
      return (path ??= here.path);
    },
    data,
  };
}

function remember(frame: Frame, outcome: Outcome): Outcome {
  frame.calls = appended(frame.calls, outcome);
  return outcome;
}

function answer(frame: Frame, outcome: Outcome): unknown {
  if (!outcome.done) {
    frame.waitFor(outcome);
    if (!frame.unit.isLeaf) frame.stop();
    // A leaf has nothing left to do after a pass, and a throw costs microseconds.
    return frame.unit.plan.kind === "validator" ? true : undefined;
  }
  if (outcome.threw) throw outcome.result;
  return outcome.result;
}

/** `scope.call`: gives what the function gave, awaited, and calls it only on the first pass that gets this far. */
export function callOnce(frame: Frame, scheduler: Scheduler, fn: UserFunction, value: unknown, scope: Scope): unknown {
  // After a made-up result, the value may be made up too.
  if (frame.waiting) frame.stop();
  const known = frame.calls?.[frame.nextCall];
  frame.nextCall++;
  if (known) return answer(frame, known);

  const { isLeaf, isPlain } = frame.unit;
  const context = isPlain ? scope : contextOf(scope);
  // Only calling a function shows whether it waits, so with no slot free every call queues.
  if (!scheduler.hasRoomFor(frame)) {
    const call = new Call(frame, scheduler, fn, value, context);
    scheduler.enqueue(call);
    return answer(frame, remember(frame, call));
  }

  let outcome: Outcome;
  try {
    const result = fn(value, context);
    if (isNewPromise(result, value)) {
      const call = (outcome = new Call(frame, scheduler, fn, value, context));
      scheduler.follow(result, call);
    } else if (isLeaf) return result;
    else outcome = { done: true, threw: false, result };
  } catch (thrown) {
    outcome = { done: true, threw: true, result: thrown };
  }
  return answer(frame, remember(frame, outcome));
}

/** A message whose function runs once, and not at all for a pass that will be thrown away. */
export const sayOnce =
  (frame: Frame, message: Exclude<Message, string>): Message =>
  (value) => {
    if (frame.waiting) return "";
    let outcome = frame.calls?.[frame.nextCall];
    frame.nextCall++;
    if (!outcome) {
      try {
        outcome = remember(frame, { done: true, threw: false, result: message(value) });
      } catch (thrown) {
        outcome = remember(frame, { done: true, threw: true, result: thrown });
      }
    }
    return answer(frame, outcome) as string;
  };
