import { prepare, tryPlan, tune, type PreparedValidator, type Result } from "@inv/core";
import { isRuleError, refusePromise } from "@inv/protocol";
import type { Plan, Settings, UserFunction } from "@inv/protocol";
import { HALT } from "./frame.js";
import { leafOf } from "./unit.js";

/** Gives the result of a sync run, or `undefined` if the value needs an async one. */
export type Shortcut = (value: unknown, settings: Settings, hasOptions: boolean) => Result<unknown> | undefined;

const isAsyncFunction = (fn: UserFunction): boolean => Object.prototype.toString.call(fn) === "[object AsyncFunction]";

/** Whether a step's flow promises that it calls no function but those of its children. */
function isTransparent(plan: Plan): boolean {
  if (plan.kind !== "combinator") return true;
  const { flow } = plan.rule.build;
  return flow?.kind === "choice" ? !!flow.tag : !!flow && flow.kind !== "reference";
}

/**
 * Spares rules that hold no user's function the cost of frames. It never lets one run, so starting over in an async
 * run repeats only tests that declare themselves pure. Once that has been needed, it stays out of the way.
 */
export function shortcutFor(validator: PreparedValidator): Shortcut {
  const pure = new Set<UserFunction>();
  let mayWait = false;
  let isOpaque = false;
  let hasMessageFunction = false;

  const inspect = (plan: Plan): void => {
    plan.children.forEach(inspect);
    const leaf = leafOf(plan);
    if (leaf && (leaf.impure || leaf.fn.length !== 1 || isAsyncFunction(leaf.fn))) mayWait = true;
    else if (leaf) pure.add(leaf.fn);
    if (!isTransparent(plan)) isOpaque = true;
    if (plan.kind === "validator" || plan.kind === "combinator") {
      hasMessageFunction ||= typeof plan.rule.customMessage === "function";
      mayWait ||= !!plan.rule.meta?.easy || (isOpaque && hasMessageFunction);
    }
  };
  let isRunning = false;
  const giveUp = (): never => {
    mayWait = true;
    throw HALT;
  };
  const plan = prepare(validator.rules, (found) => {
    inspect(found);
    return mayWait && isRunning ? giveUp() : tune(found);
  });
  isRunning = true;
  const call: Settings["call"] = (fn, value, scope) =>
    pure.has(fn) && !mayWait ? refusePromise(fn(value, scope), value, scope) : giveUp();
  // A run that is thrown away leaves no errors, so that no catalog's function is called for them.
  const guarded: Pick<Plan, "run"> = {
    run(value, scope) {
      try {
        const output = plan.run(value, scope);
        if (!mayWait) return output;
      } catch (thrown) {
        if (!mayWait) throw thrown;
      }
      scope.errors.length = 0;
      return value;
    },
  };

  return (value, settings, hasOptions) => {
    if (mayWait) return undefined;
    try {
      // The validator's own plan may be compiled, but cannot be stopped short of a call.
      if (!isOpaque) return validator.try(value, hasOptions ? settings : undefined);
      const { data, messages, maxErrors, maxDepth } = settings;
      const result = tryPlan(guarded, value, { data, messages, maxErrors, maxDepth, call });
      return mayWait ? undefined : result;
    } catch (thrown) {
      // A pure test returned a promise, or there is a mistake that the async run will find again.
      if (!isRuleError(thrown)) throw thrown;
      mayWait = true;
      return undefined;
    }
  };
}
