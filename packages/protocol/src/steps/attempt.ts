import { kindOf } from "../contract/kind.js";
import type { Plan } from "../contract/plan.js";
import type { Halt, Scope } from "../contract/scope.js";

/** Whether an exception is the engine ending a run at a limit. */
export const isHalt = (thrown: unknown): thrown is Halt => kindOf(thrown) === "halt";

/**
 * Runs a child whose errors may be discarded, and returns its output. Give it a fork, and read `fork.errors`
 * afterwards. Too many errors end only this attempt; too deep a value still ends the run.
 * @example const fork = scope.fork(); const output = attempt(child, value, fork);
 */
export function attempt(plan: Pick<Plan, "run">, value: unknown, fork: Scope): unknown {
  try {
    return plan.run(value, fork);
  } catch (thrown) {
    if (!isHalt(thrown) || thrown.error.code !== "tooManyErrors") throw thrown;
    fork.errors.push(thrown.error);
    return value;
  }
}
