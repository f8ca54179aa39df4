import { KIND, ValidationError, type Halt, type Scope, type Step } from "@inv/protocol";
import type { Unit } from "../unit.js";

/** Something with a place in the order of a sync run: the `index`th thing that its parent began. */
export interface Placed {
  readonly parent: Frame | undefined;
  readonly index: number;
}

/** How a step or a user's function ended, once it is `done`. */
export interface Outcome {
  done: boolean;
  threw: boolean;
  /** What it returned, or what it threw. */
  result: unknown;
}

/** Stands in for running a child. */
export type ChildRunner = (unit: Unit, value: unknown, scope: Scope) => unknown;

/** Children that were begun before their turn. */
export interface Ahead {
  claim(unit: Unit, value: unknown, scope: Scope): Frame | undefined;
  /** Those that nobody has claimed. */
  rest(): Frame[];
}

/**
 * One step on one value. A step cannot be paused, so it is run in passes: one that reaches something unfinished is
 * thrown away, and the next is answered from what the frame remembers.
 */
export class Frame implements Placed, Outcome {
  done = false;
  threw = false;
  result: unknown = undefined;
  errors: ValidationError[] | undefined = undefined;
  warnings: ValidationError[] | undefined = undefined;
  /** The steps that it left for the end of an outer list. */
  due: Step[] | undefined = undefined;

  /** Where later passes run. */
  scope: Scope | undefined = undefined;
  /** In order. A child that passed and changed nothing is kept as its unit alone, so a long array costs a word an item. */
  children: (Frame | Unit)[] | undefined = undefined;
  calls: Outcome[] | undefined = undefined;
  ahead: Ahead | undefined = undefined;
  begun = 0;

  nextChild = 0;
  nextCall = 0;
  /** How many children this pass may reach while calls are queueing. */
  window = 0;
  /** What this pass met that is not done. Once it is set, the pass is thrown away. */
  waiting: Outcome[] | undefined = undefined;
  /** How many of `waiting`, from its start, are done. */
  cursor = 0;
  /** This pass was told to stop. It gets nothing more, even if it swallowed the signal. */
  stopped = false;
  /** Nothing after this frame should begin before it is done, since it is likely to end the run. */
  blocks = false;
  /** Takes over the children while the step is being rehearsed. */
  rehearsal: ChildRunner | undefined = undefined;

  readonly index: number;
  readonly level: number;
  /** An ancestor, at a distance that lets any other be reached in a logarithmic number of jumps. */
  readonly jump: Frame;
  /** How many frames directly above this one have the same value at the same depth. */
  readonly repeats: number;

  constructor(
    readonly parent: Frame | undefined,
    readonly unit: Unit,
    readonly value: unknown,
    readonly depth: number,
  ) {
    this.index = parent ? parent.begun++ : 0;
    this.level = parent ? parent.level + 1 : 0;
    const far = parent?.jump;
    this.jump = !far ? this : parent.level - far.level === far.level - far.jump.level ? far.jump : parent;
    this.repeats = parent && parent.depth === depth && Object.is(parent.value, value) ? parent.repeats + 1 : 0;
  }

  /** Whether it passed and left no trace. */
  get isClean(): boolean {
    return (
      this.done && !this.threw && !this.errors && !this.due && !this.warnings && Object.is(this.result, this.value)
    );
  }

  waitFor(outcome: Outcome): void {
    this.waiting = appended(this.waiting, outcome);
  }

  /** Ends this pass. */
  stop(): never {
    this.stopped = true;
    // Steps throw a halt on. An easy combinator does so without reading its callback's result, which would leave the
    // promise of a callback that was wrongly made async unhandled.
    throw this.unit.isEasy ? WAITING : HALT;
  }

  /** Whether another pass is due: all that it waits for is done, or all up to something that threw. */
  isReady(): boolean {
    const { waiting } = this;
    if (!waiting) return false;
    for (; this.cursor < waiting.length; this.cursor++) {
      const { done, threw } = waiting[this.cursor]!;
      if (!done || threw) return done;
    }
    return true;
  }

  /** Drops all but its outcome. Whatever it began that is not done, because it ended early, gets no further. */
  finish(): void {
    if (this.scope) {
      const open: Frame[] = [this];
      for (let frame; (frame = open.pop());) {
        frame.done = true;
        frame.waiting = undefined;
        for (const list of [frame.children, frame.ahead?.rest()]) {
          for (const child of list ?? []) if (child instanceof Frame && !child.done) open.push(child);
        }
      }
    }
    this.done = true;
    this.scope = this.children = this.calls = this.ahead = undefined;
  }

  /** Does to `scope` what running the step there would have done. */
  deliver(value: unknown, scope: Scope): unknown {
    if (this.warnings) for (const warning of this.warnings) scope.warn(warning);
    if (this.errors) for (const error of this.errors) scope.report(error);
    if (this.due) scope.notes?.due?.push(...this.due);
    if (this.threw) throw this.result;
    // A getter may give a new object on each pass, which must not count as a change.
    return Object.is(this.result, this.value) ? value : this.result;
  }
}

/** The failure of a child that is not done. No caller ever gets it. */
export const WAITING = {
  code: "waiting",
  message: "An async run is waiting for a promise, and will come back to this step",
};

/** Unwinds the steps of a pass that cannot go on. */
export const HALT: Halt = /* @__PURE__ */ (() => ({
  [KIND]: "halt",
  error: new ValidationError(WAITING.message, WAITING),
}))();

/** Most of a frame's lists get one item, and pushing onto an empty array reserves room for 17. */
export function appended<T>(list: T[] | undefined, item: T): T[] {
  list?.push(item);
  return list ?? [item];
}

/** The same position, with lists of its own for errors, warnings and due steps, and a key that nobody will move. */
export function detach(scope: Scope): Scope {
  const own = scope.isolate();
  if (own.notes?.due) own.notes = { ...own.notes, due: [] };
  return own;
}
