/** Below this many levels of recursion, an exhausted stack is the fault of a user's function, not of the input. */
const DEEP = 32;
/** As arguments, these take 48 kB of stack. */
const PROBE_SLOTS = 6000;

let probe: undefined[] | undefined;

/**
 * Overflows the stack now if it soon would. The very end of the stack is no safe place: V8 aborts the whole process
 * if it has to compile a regex there.
 */
export function ensureStackRoom(levels: number): void {
  // A probe costs microseconds. A band of levels in each sixteen, since one turn of a recursion may go down several.
  if (levels <= DEEP || levels % 16 > 3) return;
  Reflect.apply(() => {}, undefined, (probe ??= Array.from({ length: PROBE_SLOTS })));
}

/** Whether an exception means that deep input used up the stack, as it can before a high `maxDepth` is reached. */
export const isStackOverflow = (thrown: unknown, levels: number): boolean =>
  levels > DEEP &&
  thrown instanceof Error &&
  (thrown.message.startsWith("Maximum call stack") || thrown.message.startsWith("too much recursion"));
