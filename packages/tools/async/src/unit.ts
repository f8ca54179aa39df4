import { prepare } from "@inv/core";
import { isPureStep } from "@inv/protocol";
import type { Plan, Rules, Scope, Step, UserFunction } from "@inv/protocol";

/** What a step does on reaching a child that is not done. */
export type Manner =
  /** It is unwound by a thrown signal. */
  | "stops"
  /** It is a list, so a made-up error ends it, which is much cheaper than a throw. */
  | "breaks"
  /** It is given a made-up pass, so that the next child can begin. */
  | "goes on"
  /** It stops, and is then rehearsed to find what else can begin. */
  | "looks ahead";

/** A plan, its own step, and what the engine needs to know of it. */
export interface Unit {
  readonly plan: Plan;
  readonly step: Step;
  /** The step for a sync attempt, which may be generated code. */
  syncStep: Step;
  readonly manner: Manner;
  readonly isEasy: boolean;
  /** It makes one call and runs no child, so nothing can suspend it once that call has returned. */
  readonly isLeaf: boolean;
  /** It may reach rules that are not known yet. */
  readonly mayRecurse: boolean;
  /** It calls no function of a user's, so nothing is lost if it has to start again. */
  readonly isPure: boolean;
  /** It is expected to wait, or has waited before, so a sync attempt would be wasted. */
  waits: boolean;
}

/** What the steps of a prepared plan ask of the settings of their run. */
export interface Host {
  readonly isAttempting: boolean;
  child(unit: Unit, value: unknown, scope: Scope): unknown;
}

/** Offers `install` a generated step for each part of a plan that may come to run by itself. */
export type Compile = (install: (plan: Plan, step: Step) => void) => (root: Plan) => void;

export interface Preparation {
  /** The plan will serve many runs, so it pays to find out which functions wait, and to try quick tests. */
  readonly isKept: boolean;
  readonly compile?: Compile | undefined;
}

/** Prepares rules whose every step asks the run that reaches it. Any number of runs may share the result. */
export function prepareUnits(rules: Rules, { isKept, compile }: Preparation): Unit {
  // A view is also given what a combinator prepares, while the root is prepared and during runs. Only the first is noted.
  let known: Map<Plan, Unit> | undefined = new Map();
  const view = (top: Plan): Plan => {
    const units = known ?? new Map<Plan, Unit>();
    const visit = (plan: Plan): Unit => {
      if (!units.has(plan)) units.set(plan, takeOver(plan, plan.children.map(visit), isKept));
      return units.get(plan)!;
    };
    visit(top);
    return top;
  };
  const root = prepare(rules, view, { shares: true, quick: isKept, version: 2 });
  const units = known;
  known = undefined;

  compile?.((plan, step) => {
    const unit = units.get(plan);
    if (unit) unit.syncStep = step;
  })(root);
  return units.get(root)!;
}

function takeOver(plan: Plan, children: Unit[], isKept: boolean): Unit {
  const leaf = leafOf(plan);
  const isEasy = plan.kind === "combinator" && !!plan.rule.meta?.easy;
  const mayRecurse =
    isEasy || (plan.kind === "combinator" && !!plan.resolve) || children.some((child) => child.mayRecurse);
  const seemsToWait = leaf ? isAsync(leaf.fn) || (!isKept && !!leaf.impure) : !isKept && mayRecurse;
  const unit: Unit = {
    plan,
    step: plan.run,
    syncStep: plan.run,
    manner: mannerOf(plan),
    isEasy,
    isLeaf: !!leaf,
    mayRecurse,
    isPure: isPureStep(plan) && children.every((child) => child.isPure),
    waits: seemsToWait || children.some((child) => child.waits),
  };
  // The core shares the plan of such a validator with other rules. Its call counts as one of its list.
  if (plan.kind === "validator" && plan.quickTest) return unit;
  plan.run = (value, scope) => {
    const host = scope.settings as unknown as Host;
    if (!host.isAttempting) return host.child(unit, value, scope);
    // Generated code hands back where there are notes that it cannot follow.
    return (scope.notes ? unit.step : unit.syncStep).call(plan, value, scope);
  };
  return unit;
}

const isAsync = (fn: UserFunction & { wraps?: unknown }): boolean =>
  Object.prototype.toString.call(fn.wraps ?? fn) === "[object AsyncFunction]";

/** The one function that a validator, a transform or a function rule calls. */
function leafOf(plan: Plan): { fn: UserFunction; impure: boolean | undefined } | undefined {
  if (plan.kind === "function") return { fn: plan.rule, impure: true };
  if (plan.kind === "validator") return { fn: plan.rule.test, impure: plan.rule.impure };
  const flow = plan.kind === "combinator" ? plan.rule.build.flow : undefined;
  return flow?.kind === "convert" ? { fn: flow.convert, impure: flow.impure } : undefined;
}

function mannerOf(plan: Plan): Manner {
  if (plan.kind === "list" && !plan.defers) return "breaks";
  if (plan.kind !== "combinator") return plan.kind === "object" ? "goes on" : "stops";
  const { independent, meta } = plan.rule;
  if (independent) return "goes on";
  return meta?.easy && independent === undefined ? "looks ahead" : "stops";
}
