import { ensureStackRoom, isStackOverflow, mistakeAt, type Step } from "@inv/protocol";

/** A rule may validate the same value anew from inside, so one repeat proves nothing; this many do. */
const MAX_REPEATS = 16;

/** Keeps a `RangeError` from the caller, whether the input is too deep for the stack or the rules go in a circle. */
export function guardRecursion(step: Step): Step {
  let innermost: { value: unknown; depth: number; levels: number; repeats: number } | undefined;
  return (value: unknown, scope) => {
    const outer = innermost;
    const repeats = outer?.depth === scope.depth && Object.is(outer.value, value) ? outer.repeats + 1 : 0;
    if (repeats > MAX_REPEATS) {
      mistakeAt(scope.path, "lazy() leads back to itself on the same value; recurse in a property or an item");
    }
    const levels = (outer?.levels ?? 0) + 1;
    innermost = { value, depth: scope.depth, levels, repeats };
    try {
      ensureStackRoom(Math.max(levels, scope.depth));
      return step(value, scope);
    } catch (thrown) {
      if (isStackOverflow(thrown, Math.max(levels, scope.depth))) scope.tooDeep(value);
      throw thrown;
    } finally {
      innermost = outer;
    }
  };
}
