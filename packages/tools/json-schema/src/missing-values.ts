import { execute, openScope, prepareVisiting, readOptions } from "@inv/core";
import type { Plan, Rules, Step } from "@inv/protocol";
import { flowOf } from "./plans.js";

export interface Verdict {
  /** It is `undefined` where only a user's function could tell. */
  readonly passes: boolean | undefined;
  /** The constant that took the place of the missing value. */
  readonly default?: unknown;
}

/** What the trial that is under way has seen. */
interface Trial {
  default?: unknown;
  /** A check was taken to pass on a value that a factory makes. */
  assumed?: boolean;
}

/** Stands for what a default factory would make. It is not called, since it may count or read a clock. */
const MADE = /* @__PURE__ */ Symbol("made by a factory");
const UNDECIDED = /* @__PURE__ */ Symbol("undecided");

/** Prepares rules that can be tried on a missing value without any function of the user's deciding the verdict. */
export const prepareForTrials = (rules: Rules): Plan =>
  prepareVisiting(rules, (plan) => {
    const step: Step = plan.run.bind(plan);
    plan.run = (value, scope) => {
      const trial = scope.data as Trial;
      if (value === MADE) {
        trial.assumed = true;
        return value;
      }
      if (plan.kind === "combinator" && plan.sees === "only" && plan.rule.meta?.transforms) {
        trial.default = plan.rule.meta.default;
        if (trial.default === undefined && !isDecidable(plan)) return MADE;
      } else if (!isDecidable(plan)) throw UNDECIDED;
      return step(value, scope);
    };
  });

/** Whether the step's verdict follows from the value alone. A marker with a schema promises that. */
function isDecidable(plan: Plan): boolean {
  if (plan.kind === "list" || plan.kind === "object") return true;
  if (plan.kind === "function") return false;
  if (plan.kind === "validator") return !!plan.rule.jsonSchema || (!plan.rule.impure && plan.rule.test.length < 2);
  const flow = flowOf(plan);
  if (flow?.kind === "convert") return !flow.impure && flow.convert.length < 2;
  return !!plan.resolve || plan.rule.jsonSchema !== undefined;
}

/** Runs a step of rules from `prepareForTrials` on a missing value. */
export function tryMissing(plan: Pick<Plan, "run">, value: null | undefined): Verdict {
  const trial: Trial = {};
  const scope = openScope(readOptions({ data: trial }));
  try {
    const output = execute(plan, value, scope);
    if (scope.errors.length) return { passes: trial.assumed ? undefined : false };
    return { passes: true, default: output === value ? undefined : trial.default };
  } catch (thrown) {
    if (thrown === UNDECIDED) return { passes: undefined };
    throw thrown;
  }
}
