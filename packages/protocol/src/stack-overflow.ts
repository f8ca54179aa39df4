/** Below this many levels of recursion, an exhausted stack is the fault of a user's function, not of the input. */
const DEEP = 32;

/** Whether an exception means that deep input used up the stack, as it can before a high `maxDepth` is reached. */
export const isStackOverflow = (thrown: unknown, levels: number): boolean =>
  levels > DEEP && thrown instanceof Error && /^Maximum call stack|^too much recursion/.test(thrown.message);
