// No keyword of a marker says what becomes of a missing value, so the rules are run to find out.
import { execute, openScope, prepareVisiting, readOptions } from "@inv/core";
import { runInOrder, type Plan, type Rules, type Scope, type Step, type UserFunction } from "@inv/protocol";
import { flowOf, metaOf } from "./plans.js";

export interface Verdict {
  /** It is `undefined` where only a user's function could tell. */
  readonly passes: boolean | undefined;
  readonly output?: unknown;
  /** The output is, or holds, what a factory would make. */
  readonly isMade?: boolean | undefined;
  /** The constant that took the place of the missing value. */
  readonly default?: unknown;
}

/** What the trial that is under way has seen. */
interface Trial {
  default?: unknown;
  isMade?: boolean;
  /** A check was taken to pass on a value that a factory makes. */
  assumed?: boolean;
  /** The plan whose own step is under way. */
  running?: Plan | undefined;
}

export const MISSING = [null, undefined] as const;

export const isMissing = (value: unknown): value is null | undefined => value === null || value === undefined;

/** Stands for what a default factory would make. It is not called, since it may count or read a clock. */
const MADE = /* @__PURE__ */ Symbol("made by a factory");
const UNDECIDED = /* @__PURE__ */ Symbol("undecided");

/** Prepares rules that can be tried on a value without any function of the user's deciding the verdict. */
export const prepareForTrials = (rules: Rules): Plan => prepareVisiting(rules, guard, 2);

function guard(plan: Plan): void {
  const step: Step = plan.run.bind(plan);
  const guarded: Step = (value, scope) => {
    const trial = scope.data as Trial;
    if (value === MADE) {
      trial.assumed = true;
      return value;
    }
    const whenMissing = metaOf(plan)?.whenMissing;
    if (typeof whenMissing === "function" && isMissing(value) && !isDecidable(plan)) {
      const fate: unknown = whenMissing(value);
      if (fate === "fails") return scope.fail({ code: "required", message: "Must be present" }, value);
      if (fate === "stays") return value;
      if (fate !== "fills") throw UNDECIDED;
      trial.isMade = true;
      return MADE;
    }
    if (plan.kind === "combinator" && plan.sees === "only" && plan.rule.meta?.transforms) {
      const constant = plan.rule.meta.default;
      if (!scope.depth) trial.default = constant;
      if (constant === undefined && !isDecidable(plan)) {
        trial.isMade = true;
        return MADE;
      }
    } else if (!isDecidable(plan)) throw UNDECIDED;
    const outer = trial.running;
    trial.running = plan;
    const output = step(value, scope);
    trial.running = outer;
    return output;
  };
  // Past any setter, which would wrap the guard in a step that it does not know of.
  Object.defineProperty(plan, "run", { value: guarded, writable: true });
}

/** A combinator that gives a value of its own calls a function only to make that value, as a factory does. */
function callInTrial(fn: UserFunction, value: unknown, scope: Scope): unknown {
  const trial = scope.data as Trial;
  const plan = trial.running;
  if (!plan || !metaOf(plan)?.transforms || flowOf(plan)) return fn(value, scope);
  trial.isMade = true;
  return MADE;
}

/** Whether the step's verdict follows from the value alone. A marker with a schema promises that. */
function isDecidable(plan: Plan): boolean {
  if (plan.kind === "list" || plan.kind === "object") return true;
  if (plan.kind === "function") return false;
  if (plan.kind === "validator") return !!plan.rule.jsonSchema || (!plan.rule.impure && plan.rule.test.length < 2);
  const flow = flowOf(plan);
  if (flow?.kind === "convert") return !flow.impure && flow.convert.length < 2;
  return !!plan.resolve || plan.rule.jsonSchema !== undefined;
}

/** Runs a step of rules from `prepareForTrials`. */
export function tryOn(plan: Pick<Plan, "run">, value: unknown): Verdict {
  const trial: Trial = {};
  const scope = openScope({ ...readOptions({ data: trial }), call: callInTrial }, 2);
  try {
    const output = execute(plan, value, scope);
    if (scope.errors.length) return { passes: trial.assumed ? undefined : false };
    return { passes: true, output, isMade: trial.isMade, default: output === value ? undefined : trial.default };
  } catch (thrown) {
    if (thrown === UNDECIDED) return { passes: undefined, default: trial.default };
    throw thrown;
  }
}

export const tryInOrder = (members: readonly Plan[], value: unknown): Verdict =>
  tryOn({ run: (given, scope) => runInOrder(members, given, scope) }, value);

/** Tries a constant on those members of a list that leave a trace in its schema, which a tester does not. */
export const tryConstant = (members: readonly Plan[], value: unknown): Verdict =>
  tryInOrder(
    members.filter((member) => member.kind !== "validator" || isDecidable(member)),
    value,
  );
