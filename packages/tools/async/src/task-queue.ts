import type { Placed } from "./frame.js";

/** Work that may begin only when a slot is free. */
export interface Task extends Placed {
  start(): void;
}

const levelOf = ({ parent }: Placed): number => (parent ? parent.level + 1 : 0);

function comesFirst(a: Placed, b: Placed): boolean {
  while (a.parent !== b.parent) {
    if (levelOf(a) > levelOf(b)) a = a.parent!;
    else b = b.parent!;
  }
  return a.index < b.index;
}

/**
 * A heap that gives tasks in the order of a sync run. First come, first served would walk a branching cycle breadth
 * first, and never reach the depth limit.
 */
export class TaskQueue {
  private readonly heap: Task[] = [];

  get size(): number {
    return this.heap.length;
  }

  add(task: Task): void {
    const { heap } = this;
    let at = heap.length;
    for (; at && comesFirst(task, heap[(at - 1) >> 1]!); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1]!;
    heap[at] = task;
  }

  take(): Task | undefined {
    const { heap } = this;
    const first = heap[0];
    const last = heap.pop();
    if (!last || last === first) return first;
    let at = 0;
    for (let below = 1; below < heap.length; at = below, below = 2 * at + 1) {
      if (below + 1 < heap.length && comesFirst(heap[below + 1]!, heap[below]!)) below++;
      if (!comesFirst(heap[below]!, last)) break;
      heap[at] = heap[below]!;
    }
    heap[at] = last;
    return first;
  }

  clear(): void {
    this.heap.length = 0;
  }
}
