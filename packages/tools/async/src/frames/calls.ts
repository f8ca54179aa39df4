import type { Context, UserFunction } from "@inv/protocol";
import { appended, type Frame, type Outcome } from "./frame.js";
import { isNewPromise, resultOfCall, Thrown, unwrapResult } from "../results.js";
import type { Scheduler } from "./scheduler.js";
import type { Task } from "./task-queue.js";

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
    private readonly context: Context,
  ) {
    this.index = parent.begun++;
  }

  start(): void {
    const result = resultOfCall(this.fn, this.value, this.context);
    if (isNewPromise(result, this.value)) this.scheduler.follow(result, this);
    else if (result instanceof Thrown) this.scheduler.finish(this, true, result.thrown);
    else this.scheduler.finish(this, false, result);
  }
}

export function remember(frame: Frame, outcome: Outcome): Outcome {
  frame.calls = appended(frame.calls, outcome);
  return outcome;
}

/** What a call gave, or if it is not done, what makes the frame wait for it. */
export function answer(frame: Frame, outcome: Outcome): unknown {
  if (outcome.threw) throw outcome.result;
  if (outcome.done) return unwrapResult(outcome.result);
  frame.waitFor(outcome);
  if (!frame.unit.isLeaf) frame.stop();
  // A leaf has nothing left to do after a pass, and a throw costs microseconds.
  return frame.unit.plan.kind === "validator" ? true : undefined;
}
