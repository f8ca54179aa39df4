import { attempt, ensureStackRoom, isStackOverflow, mistakeAt, type Plan, type Scope, type Step } from "@inv/protocol";
import { deliver, visitTo } from "./visits.js";

/** A rule may validate the same value anew from inside, so one repeat proves nothing; this many do. */
const MAX_REPEATS = 16;

/** Most recursions end within this many levels, which the stack surely holds, and a circle goes on beyond them. */
const UNGUARDED = 16;

/** A run of a reference that is under way. */
interface Entry {
  readonly value: unknown;
  readonly depth: number;
  /** How many runs directly outside it have the same value at the same depth. */
  readonly repeats: number;
}

/** How many references are under way, and the most levels for which the stack has been probed since the first began. */
let open = 0;
let probed = 0;

function enter(outer: Entry | undefined, value: unknown, scope: Scope): Entry {
  const { depth } = scope;
  const levels = Math.max(open, depth);
  if (levels > probed || open === 1) ensureStackRoom((probed = levels));
  const repeats = outer?.depth === depth && Object.is(outer.value, value) ? outer.repeats + 1 : 0;
  if (repeats > MAX_REPEATS) {
    mistakeAt(scope.path, "lazy() leads back to itself on the same value; recurse in a property or an item");
  }
  return { value, depth, repeats };
}

/**
 * Runs a reference's target, and keeps a `RangeError` from the caller, whether the input is too deep for the stack or
 * the rules go in a circle. Its frame is on the stack at each level of a recursion, so helpers do all that they can.
 */
export function referenceStep(resolve: () => Plan): Step {
  let innermost: Entry | undefined;
  return (value: unknown, scope) => {
    const outer = innermost;
    open++;
    try {
      if (open > UNGUARDED || scope.depth > UNGUARDED) innermost = enter(outer, value, scope);
      else probed = 0;
      if (!scope.notes?.shared || typeof value !== "object" || !value) return resolve().run(value, scope);
      const visit = visitTo(resolve(), value, scope, scope.notes.shared);
      if (!visit.isDone) visit.output = attempt(resolve(), value, visit.fork);
      visit.isDone = true;
      return deliver(visit, scope);
    } catch (thrown) {
      if (isStackOverflow(thrown, Math.max(open, scope.depth))) scope.tooDeep(value);
      throw thrown;
    } finally {
      open--;
      if (innermost !== outer) innermost = outer;
    }
  };
}
