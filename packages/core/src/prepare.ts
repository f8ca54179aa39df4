import { ensure, hasPlainPrototype, kindOf, mistakeAt, runInOrder } from "@inv/protocol";
import type { Child, Loose, ObjectMode, ObjectPlan, PathSegment, Plan, Rules } from "@inv/protocol";
import { makePlan, runLeaf, type Draft } from "./make-plan.js";
import { runObject } from "./run-object.js";

/** Is given the plan of the root, and of any rules that turn up later, and returns it. */
export type View = (plan: Plan) => Plan;

/** A place in the rules, for a `RuleError`. */
type Where = readonly PathSegment[];

/** Rules that nest deeper than this contain themselves. Any more would risk the stack. */
const MAX_NESTING = 600;
const STRICT: ObjectMode = {};
const plainView: View = (plan) => plan;

/**
 * Checks rules for mistakes, and turns them into a plan.
 * @example tryPlan(prepare(rules), value, readOptions(options))
 */
export const prepare = (rules: Rules, view = plainView): Plan => view(prepareList(rules, STRICT, [], view) as Plan);

const modeFor = (mode: ObjectMode, isPart?: boolean): ObjectMode => (isPart ? (mode.forParts?.() ?? STRICT) : mode);

function prepareList(rules: unknown, mode: ObjectMode, where: Where, view: View): Draft {
  ensure(where.length < MAX_NESTING, "Circular rules; use lazy()");
  const plans: Draft[] = [];
  const atEnd: Draft[] = [];
  const collect = (rule: unknown): void => {
    if (Array.isArray(rule)) for (const entry of rule) collect(entry);
    else if (rule !== null && rule !== false) {
      const plan = prepareRule(rule, mode, where, view);
      (plan.rule.atEnd ? atEnd : plans).push(plan);
    }
  };
  collect(rules);
  plans.push(...atEnd);
  // A bound function takes no stack frame, and frames are what limits the depth of recursive rules.
  const list = makePlan("list", rules, plans, runInOrder.bind(undefined, plans));
  for (const plan of plans) plan.adaptList?.(list);
  return list;
}

function prepareRule(rule: Loose, mode: ObjectMode, where: Where, view: View): Draft {
  const kind = kindOf(rule);
  if (!kind) {
    if (typeof rule === "function") return makePlan("function", rule, [], runLeaf, false);
    if (hasPlainPrototype(rule)) return prepareObject(rule, mode, where, view);
  } else if (rule.version === 1) {
    if (kind === "validator" && typeof rule.test === "function") {
      return makePlan(kind, rule, [], runLeaf, rule.seesMissing ?? false);
    }
    if (kind === "combinator" && rule.build) return prepareCombinator(rule, mode, where, view);
  }
  return mistakeAt(where, whyNotARule(rule, kind));
}

const whyNotARule = (thing: Loose, kind: string | undefined): string =>
  kind === "factory"
    ? `Call the factory: ${thing.usage}`
    : kind
      ? `Invalid ${kind} marker, version ${thing.version}; check it or upgrade @inv/core`
      : `${typeof thing === "object" ? "A class instance" : typeof thing} is not a rule; check the import`;

function prepareObject(literal: Record<PropertyKey, unknown>, mode: ObjectMode, where: Where, view: View): Draft {
  // Not Reflect.ownKeys: a hidden key, such as `__esModule`, is no rule.
  const keys: PropertyKey[] = Object.keys(literal);
  keys.push(...Object.getOwnPropertySymbols(literal));
  const children = keys.map((key) => prepareList(literal[key], modeFor(mode, true), [...where, key], view));
  const plan = makePlan("object", mode, children, runObject, false);
  plan.keys = keys;
  mode.adapt?.(plan as ObjectPlan);
  return plan;
}

function prepareCombinator(marker: Loose, mode: ObjectMode, where: Where, view: View): Draft {
  const children = marker.children.map(({ rules, part, objects }: Child) => {
    const isPart = part !== undefined;
    const outer = modeFor(mode, isPart);
    const list = prepareList(
      rules,
      objects?.(outer) ?? outer,
      isPart ? [...where, part === true ? "*" : part] : where,
      view,
    );
    // A part's rules have no say in whether the whole is seen when it is missing.
    if (isPart) list.sees = false;
    return list;
  });
  const plan = makePlan("combinator", marker, children, undefined, marker.seesMissing);
  plan.run = marker.build(plan, {
    prepare: (rules: Rules, isPart?: boolean) => view(prepareList(rules, modeFor(mode, isPart), where, view) as Plan),
    mode,
    view,
  });
  return plan;
}
