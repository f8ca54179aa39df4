import { prepareVisiting, readOptions, tryPlan } from "@inv/core";
import { isValidationError, refusePromise } from "@inv/protocol";
import type { Options, Plan, Rules, Settings, UserFunction } from "@inv/protocol";

/** What a run owes to functions that the rule was handed, such as a predicate, and to those that it declares impure. */
export interface Trace {
  /** One of them ran. */
  ran: boolean;
  /** One of them threw. The engine lets that through by design. */
  threw: boolean;
  /** One of them ran, or a check that takes a context did, so the value's place may matter. */
  readsContext: boolean;
}

export function traceRun(rule: Rules, value: unknown, options: Options | undefined): Trace {
  const trace: Trace = { ran: false, threw: false, readsContext: false };
  const own = new Set<unknown>([rule]);
  const blaming = <T>(run: () => T): T => {
    try {
      return run();
    } catch (thrown) {
      trace.threw ||= !isValidationError(thrown);
      throw thrown;
    }
  };
  const plan = prepareVisiting(
    rule,
    (part) => {
      own.add(pureFunctionOf(part));
      if (part.kind !== "validator" && part.kind !== "combinator") return;
      const { customMessage, meta } = part.rule;
      const step = part.run.bind(part);
      part.run = (input, scope) => {
        trace.readsContext ||= !!meta?.easy;
        try {
          return step(input, scope);
        } catch (thrown) {
          if (typeof customMessage === "function") blaming(() => customMessage(input));
          throw thrown;
        }
      };
    },
    2,
  );
  const call: Settings["call"] = (fn, input, scope) => {
    const { parent, ancestors, path, data } = scope;
    const run = (): unknown => refusePromise(fn(input, { parent, ancestors, path, data }), input, scope);
    trace.ran ||= !own.has(fn);
    trace.readsContext ||= fn.length > 1 || trace.ran;
    return own.has(fn) ? run() : blaming(run);
  };
  try {
    tryPlan(plan, value, { ...readOptions(options), call });
  } catch {
    // The engines meet the same exception, and it is reported from there.
  }
  return trace;
}

function pureFunctionOf(plan: Plan): UserFunction | undefined {
  if (plan.kind === "validator") return plan.rule.impure ? undefined : plan.rule.test;
  const flow = plan.kind === "combinator" ? plan.rule.build.flow : undefined;
  return flow?.kind === "convert" && !flow.impure ? flow.convert : undefined;
}
