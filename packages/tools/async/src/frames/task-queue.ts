import type { Frame, Placed } from "./frame.js";

/** Work that may begin only when a slot is free. */
export interface Task extends Placed {
  readonly parent: Frame;
  start(): void;
}

const levelOf = ({ parent }: Placed): number => (parent ? parent.level + 1 : 0);

/** The thing itself, or its ancestor at a level above it. */
function liftedTo(level: number, placed: Placed): Placed {
  if (levelOf(placed) <= level) return placed;
  let frame = placed.parent!;
  while (frame.level > level) frame = frame.jump.level >= level ? frame.jump : frame.parent!;
  return frame;
}

function comesFirst(first: Placed, second: Placed): boolean {
  const a = liftedTo(levelOf(second), first);
  const b = liftedTo(levelOf(first), second);
  if (a.parent === b.parent) return a.index < b.index;
  let left = a.parent!;
  let right = b.parent!;
  while (left.parent !== right.parent) {
    const isApart = left.jump !== right.jump;
    left = isApart ? left.jump : left.parent!;
    right = isApart ? right.jump : right.parent!;
  }
  return left.index < right.index;
}

/**
 * A heap that gives tasks in the order of a sync run. First come, first served would walk a branching cycle breadth
 * first, and never reach the depth limit.
 */
export class TaskQueue {
  private readonly heap: Task[] = [];

  get first(): Task | undefined {
    return this.heap[0];
  }

  add(task: Task): void {
    const { heap } = this;
    let at = heap.length;
    for (; at && comesFirst(task, heap[(at - 1) >> 1]!); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1]!;
    heap[at] = task;
  }

  removeFirst(): void {
    const { heap } = this;
    const last = heap.pop();
    if (!last || !heap.length) return;
    let at = 0;
    for (let below = 1; below < heap.length; at = below, below = 2 * at + 1) {
      if (below + 1 < heap.length && comesFirst(heap[below + 1]!, heap[below]!)) below++;
      if (!comesFirst(heap[below]!, last)) break;
      heap[at] = heap[below]!;
    }
    heap[at] = last;
  }

  clear(): void {
    this.heap.length = 0;
  }
}
