import type { Plan } from "../contract/plan.js";

const isAsync = (fn: object): boolean => Symbol.toStringTag in fn;

/** Whether a plan is a validator whose test needs nothing but the value, and may be skipped or repeated. */
export const isPlainTest = (plan: Plan): boolean =>
  plan.kind === "validator" && !plan.rule.impure && plan.rule.test.length === 1 && !isAsync(plan.rule.test);
