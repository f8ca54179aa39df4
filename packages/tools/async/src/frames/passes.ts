import { execute, openScope, resultOf, type Result } from "@inv/core";
import { mistakeAt, type Purity, type Scope, type UserFunction } from "@inv/protocol";
import { answer, Call, remember } from "./calls.js";
import { appended, detach, Frame, HALT } from "./frame.js";
import { LookAhead, sharesResults } from "./look-ahead.js";
import { contextOf, isNewPromise, refuseLateUse, resultOfCall, unwrapResult } from "../results.js";
import { GAVE_UP, type Run, type Waiting } from "../run.js";
import { Scheduler } from "./scheduler.js";
import type { Unit } from "../unit.js";

/** Frames triple the stack that a step needs, so beyond this many the stack is unwound before going deeper. */
const MAX_NESTING = 400;
/** Stands in for the end of the stack, which stops a sync run on a cycle when `maxDepth` is lifted. */
const MAX_LEVEL = 20_000;
/** No sound rules wrap one value this many times. */
const MAX_REPEATS = 2000;

/** Growing by a share keeps the passes linear in time, and a small share keeps few frames in memory at once. */
const windowAfter = (reached: number): number => reached + Math.max(64, Math.min(reached, 1024), reached >> 3);

/** Runs the parts of the rules that wait: as far as they can go at once, and further whenever a promise settles. */
export class Passes implements Waiting {
  /** The frame whose step is running. */
  private current: Frame | undefined = undefined;
  private nesting = 0;
  private readonly root: Frame;
  private readonly scheduler: Scheduler;

  constructor(
    private readonly run: Run,
    unit: Unit,
    value: unknown,
    concurrency: number,
    onDone: () => void,
  ) {
    run.waiting = this;
    this.scheduler = new Scheduler(concurrency, (frame) => this.pass(frame, frame.scope!), onDone);
    this.root = new Frame(undefined, unit, value, 0);
    this.root.scope = openScope(run, 2);
  }

  start(): void {
    this.scheduler.wake(this.root);
    this.scheduler.drain();
  }

  get isDone(): boolean {
    return this.root.done;
  }

  close(): void {
    this.scheduler.close();
  }

  /** What a sync run would have returned or thrown. */
  result(): Result<unknown> {
    const { root } = this;
    const scope = openScope(this.run, 2);
    return resultOf(execute({ run: (value, at) => root.deliver(value, at) }, root.value, scope), scope);
  }

  /** Gives what the function gave, awaited, and calls it only on the first pass that gets this far. */
  call(fn: UserFunction, value: unknown, scope: Scope, pure: Purity | undefined): unknown {
    const frame = this.frameAt(scope);
    // After a made-up result, the value may be made up too.
    if (frame.waiting) frame.stop();
    const known = frame.calls?.[frame.nextCall];
    frame.nextCall++;
    if (known) return answer(frame, known);

    const { scheduler, run } = this;
    const isJournaled = pure !== "test" && run.hasUnread;
    // Only calling a function shows whether it waits, so with no slot free every call queues.
    if (!isJournaled && !scheduler.hasRoomFor(frame)) {
      const call = new Call(frame, scheduler, fn, value, contextOf(scope, fn, pure));
      scheduler.enqueue(call);
      return answer(frame, remember(frame, call));
    }
    const result = isJournaled ? run.readJournal() : resultOfCall(fn, value, contextOf(scope, fn, pure));
    if (isNewPromise(result, value)) {
      run.hasWaitingTest ||= pure === "test";
      const call = new Call(frame, scheduler, fn, value, scope);
      scheduler.follow(result, call);
      return answer(frame, remember(frame, call));
    }
    if (!frame.unit.isLeaf) remember(frame, { done: true, threw: false, result });
    return unwrapResult(result);
  }

  /** A message function runs once, and not at all for a pass that will be thrown away. */
  word(message: UserFunction, value: unknown, isCustom: boolean): unknown {
    const frame = this.current!;
    if (frame.waiting) return "";
    const known = frame.calls?.[frame.nextCall];
    frame.nextCall++;
    const result = known
      ? known.result
      : isCustom && this.run.hasUnread
        ? this.run.readJournal()
        : resultOfCall(message, value);
    if (!known) remember(frame, { done: true, threw: false, result });
    return unwrapResult(result);
  }

  /** Stands in for `plan.run`. */
  child(unit: Unit, value: unknown, scope: Scope): unknown {
    const frame = this.frameAt(scope);
    if (frame.rehearsal) return frame.rehearsal(unit, value, scope);
    if (frame.stopped) frame.stop();
    const { children } = frame;
    const at = frame.nextChild++;
    let child: Frame;
    if (children && at < children.length) {
      const known = children[at]!;
      if (frame.unit.manner === "goes on") checkOrder(frame, known, unit, scope);
      if (!(known instanceof Frame)) return value;
      child = known;
      if (child.isClean) children[at] = unit;
    } else {
      if (frame.waiting && at >= frame.window && this.scheduler.isQueueing) this.pause(frame);
      const claimed = frame.ahead?.claim(unit, value, scope);
      child = claimed ?? new Frame(frame, unit, value, scope.depth);
      // Errors that follow a made-up result may be made up too, and must not count against the child's limit.
      if (!claimed) this.begin(child, frame.waiting ? detach(scope) : scope);
      frame.children = appended(children, child.isClean ? unit : child);
    }
    if (child.done) return child.deliver(value, scope);

    frame.waitFor(child);
    frame.blocks = child.blocks;
    const isShared = value === frame.value && sharesResults(value, scope);
    const { manner } = frame.unit;
    if (manner === "goes on" && !child.blocks && !isShared) return value;
    if (manner !== "breaks") frame.stop();
    scope.errors.push(HALT.error);
    return value;
  }

  private frameAt(scope: Scope): Frame {
    return this.current ?? refuseLateUse(scope);
  }

  /** Leaves the rest of a long walk until the queue has run down to it, so a run that ends early never opens it. */
  private pause(frame: Frame): never {
    const { waiting } = frame;
    const start = (): void => {
      if (frame.waiting === waiting) this.scheduler.wake(frame);
    };
    this.scheduler.enqueue({ parent: frame, index: frame.begun++, start });
    return frame.stop();
  }

  private begin(child: Frame, scope: Scope): void {
    if (child.level > MAX_LEVEL || child.repeats > MAX_REPEATS) refuseEndless(child, scope);
    else if (this.nesting < MAX_NESTING) this.pass(child, scope, this.mayAttempt(child, scope));
    else {
      child.scope = detach(scope);
      child.blocks = true;
      this.scheduler.wake(child);
    }
  }

  /** A leaf waits at no cost in a frame. Results that an attempt has shared with other frames could not be taken back. */
  private mayAttempt(frame: Frame, scope: Scope): boolean {
    const { waits, isLeaf, mayRecurse } = frame.unit;
    return !waits && !isLeaf && !(mayRecurse && scope.notes?.shared) && this.scheduler.hasRoomFor(frame);
  }

  /** Runs a frame's step once. What that adds to `outer` is taken out again, and kept only if the pass was whole. */
  private pass(frame: Frame, outer: Scope, isAttempt = false): void {
    const { unit } = frame;
    const { errors } = outer;
    const scope = outer.isolate(errors);
    const due = scope.notes?.due;
    const errorsBefore = errors.length;
    const dueBefore = due ? due.length : 0;
    frame.nextChild = frame.nextCall = frame.cursor = 0;
    frame.stopped = frame.blocks = frame.threw = false;
    frame.window = windowAfter(frame.children?.length ?? 0);

    const caller = this.current;
    this.current = frame;
    this.nesting++;
    try {
      frame.result = isAttempt
        ? this.run.attempt(unit, frame.value, scope)
        : unit.step.call(unit.plan, frame.value, scope);
    } catch (thrown) {
      frame.threw = true;
      frame.result = thrown;
    }
    frame.errors = errors.length > errorsBefore ? errors.splice(errorsBefore) : undefined;
    frame.due = due && due.length > dueBefore ? due.splice(dueBefore) : undefined;
    frame.warnings = scope.warnings;
    if (frame.waiting) this.suspend(frame, scope);
    else if (frame.result !== GAVE_UP) frame.finish();
    this.nesting--;
    this.current = caller;
    if (frame.result === GAVE_UP) this.pass(frame, outer);
  }

  private suspend(frame: Frame, scope: Scope): void {
    frame.scope ??= detach(scope);
    // Going on past an exception or a limit would walk every branch of a cycle.
    if (frame.threw && !frame.stopped) frame.blocks = true;
    frame.result = frame.errors = frame.warnings = frame.due = undefined;
    if (frame.unit.manner === "looks ahead" && !frame.blocks && frame.waiting![0] instanceof Frame) {
      ((frame.ahead ??= new LookAhead(frame)) as LookAhead).advance((child, where) => this.begin(child, where));
    }
  }
}

/** Children are remembered by their order, so a false claim of independence would give one child another's result. */
function checkOrder(frame: Frame, known: Frame | Unit, unit: Unit, scope: Scope): void {
  if ((known instanceof Frame ? known.unit : known) === unit || frame.unit.isEasy) return;
  mistakeAt(scope.path, "An independent combinator must run the same children whatever they give");
}

/** Ends a frame at once, as the end of the stack would in a sync run. */
function refuseEndless(frame: Frame, scope: Scope): void {
  try {
    if (frame.repeats <= MAX_REPEATS) scope.tooDeep(frame.value);
    mistakeAt(scope.path, "The rules lead back to themselves on the same value; recurse in a property or an item");
  } catch (thrown) {
    frame.done = frame.threw = true;
    frame.result = thrown;
  }
}
