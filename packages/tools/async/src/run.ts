import { openScope, prepareVisiting, tryPlan, type Result } from "@inv/core";
import { mistakeAt, type Plan, type Rules, type Scope, type Settings } from "@inv/protocol";
import { callOnce } from "./calls.js";
import { appended, detach, Frame, HALT, type Unit } from "./frame.js";
import { LookAhead, sharesResults } from "./look-ahead.js";
import { Scheduler } from "./scheduler.js";
import { unitOf } from "./unit.js";
import { WatchedScope } from "./watched-scope.js";

/** Frames triple the stack that a step needs, so beyond this many the stack is unwound before going deeper. */
const MAX_NESTING = 400;
/** Stands in for the end of the stack, which stops a sync run on a cycle when `maxDepth` is lifted. */
const MAX_LEVEL = 20_000;
/** No sound rules wrap one value this many times. */
const MAX_REPEATS = 2000;

/** Growing by a share keeps the passes linear in time, and a small share keeps few frames in memory at once. */
const windowAfter = (reached: number): number => reached + Math.max(64, Math.min(reached, 1024), reached >> 3);

interface RunSettings extends Settings {
  readonly run: Run;
}

/** Prepares rules whose every step is a frame of the run that reaches it. Any number of runs may share the result. */
export function prepareWaiting(rules: Rules): Unit {
  const root = prepareVisiting(rules, (plan: Plan) => {
    const unit = unitOf(plan);
    plan.run = (value, scope) => (scope.settings as RunSettings).run.child(unit, value, scope);
  });
  return unitOf(root);
}

/** One validation. It goes as far as it can at once, and further whenever a promise settles. */
export class Run {
  /** The frame whose step is running. */
  current: Frame | undefined = undefined;
  private nesting = 0;
  private readonly root: Frame;
  private readonly scheduler: Scheduler;

  constructor(
    unit: Unit,
    value: unknown,
    private readonly settings: Settings,
    concurrency: number,
    onDone: () => void,
  ) {
    this.scheduler = new Scheduler(concurrency, (frame) => this.pass(frame, frame.scope!), onDone);
    const own: RunSettings = {
      data: settings.data,
      messages: settings.messages,
      maxErrors: settings.maxErrors,
      maxDepth: settings.maxDepth,
      run: this,
      call: (fn, input, scope) => callOnce(this.frameAt(scope), this.scheduler, fn, input, scope),
    };
    this.root = new Frame(undefined, unit, value, 0);
    this.root.scope = new WatchedScope(openScope(own), this);
  }

  get isDone(): boolean {
    return this.root.done;
  }

  start(): void {
    this.scheduler.wake(this.root);
    this.scheduler.drain();
  }

  close(): void {
    this.scheduler.close();
  }

  /** What a sync run would have returned or thrown. */
  result(): Result<unknown> {
    return tryPlan({ run: (value, scope) => this.root.deliver(value, scope) }, this.root.value, this.settings);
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
    return this.current ?? mistakeAt(scope.path, "A combinator ran rules after it had returned; keep it sync");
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
    else if (this.nesting < MAX_NESTING) this.pass(child, scope);
    else {
      child.scope = detach(scope);
      child.blocks = true;
      this.scheduler.wake(child);
    }
  }

  /** Runs a frame's step once. What that adds to `scope` is taken out again, and kept only if the pass was whole. */
  private pass(frame: Frame, scope: Scope): void {
    const { unit } = frame;
    const { errors } = scope;
    const due = scope.notes?.due;
    const errorsBefore = errors.length;
    const dueBefore = due ? due.length : 0;
    frame.nextChild = frame.nextCall = frame.cursor = 0;
    frame.stopped = frame.blocks = frame.threw = false;
    frame.window = windowAfter(frame.children?.length ?? 0);

    const outer = this.current;
    this.current = frame;
    this.nesting++;
    try {
      frame.result = unit.step.call(unit.plan, frame.value, scope);
    } catch (thrown) {
      frame.threw = true;
      frame.result = thrown;
    }
    frame.errors = errors.length > errorsBefore ? errors.splice(errorsBefore) : undefined;
    frame.due = due && due.length > dueBefore ? due.splice(dueBefore) : undefined;
    if (frame.waiting) this.suspend(frame, scope);
    else frame.finish();
    this.nesting--;
    this.current = outer;
  }

  private suspend(frame: Frame, scope: Scope): void {
    frame.scope ??= detach(scope);
    // Going on past an exception or a limit would walk every branch of a cycle.
    if (frame.threw && !frame.stopped) frame.blocks = true;
    frame.result = frame.errors = frame.due = undefined;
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
