import type { Frame, Outcome, Placed } from "./frame.js";
import { TaskQueue, type Task } from "./task-queue.js";

// Input this deep is most likely a cycle. Each slot would follow a branch of it down to the limit, at 4 MB a branch.
const DEEP = 32;
const DEEP_CONCURRENCY = 4;

/** Nobody needs work below a frame that ended early, by an exception or at a limit. */
const isWanted = ({ parent }: Placed): boolean => !parent?.done;

/** Decides when calls start and when frames get another pass. */
export class Scheduler {
  private readonly ready: Frame[] = [];
  private readonly queue = new TaskQueue();
  private inFlight = 0;
  private isClosed = false;

  constructor(
    private readonly concurrency: number,
    private readonly pass: (frame: Frame) => void,
    private readonly onRootDone: () => void,
  ) {}

  hasRoomFor({ depth }: Frame): boolean {
    const { inFlight } = this;
    return inFlight < this.concurrency && (depth <= DEEP || inFlight < DEEP_CONCURRENCY) && !this.isClosed;
  }

  get isQueueing(): boolean {
    return !!this.queue.first;
  }

  enqueue(task: Task): void {
    this.queue.add(task);
  }

  /** Gives a frame a pass once the stack has unwound. */
  wake(frame: Frame): void {
    frame.waiting = undefined;
    this.ready.push(frame);
  }

  /** Holds a slot until a promise settles, and writes how it did to `call`. */
  follow(promise: PromiseLike<unknown>, call: Outcome & Placed): void {
    const settle = (threw: boolean) => (result: unknown) => {
      this.inFlight--;
      if (isWanted(call)) this.finish(call, threw, result);
      this.drain();
    };
    Promise.resolve(promise).then(settle(false), settle(true));
    this.inFlight++;
  }

  finish(call: Outcome & Placed, threw: boolean, result: unknown): void {
    call.done = true;
    call.threw = threw;
    call.result = result;
    this.tellParent(call);
  }

  /** Does all that can be done without waiting. */
  drain(): void {
    while (!this.isClosed) {
      const frame = this.ready.pop();
      if (frame) {
        if (!isWanted(frame)) continue;
        this.pass(frame);
        if (frame.done) this.tellParent(frame);
        continue;
      }
      const task = this.queue.first;
      if (!task || !this.hasRoomFor(task.parent)) return;
      this.queue.removeFirst();
      if (isWanted(task)) task.start();
    }
  }

  /** Starts nothing more. Promises that are in flight keep their handlers, so none is left unhandled. */
  close(): void {
    this.isClosed = true;
    this.ready.length = 0;
    this.queue.clear();
  }

  private tellParent({ parent }: Placed): void {
    if (!parent) this.onRootDone();
    else if (parent.isReady()) this.wake(parent);
  }
}
