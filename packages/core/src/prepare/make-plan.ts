import {
  isPlainTest,
  listStep,
  type Loose,
  type Plan,
  type QuickTest,
  type Step,
  type UserFunction,
  type ValidatorDefinition,
} from "@inv/protocol";
import { functionStep, validatorStep } from "../run/leaf-steps.js";

/** What the step of a literal works out about its keys, once it needs to. */
export interface KeyFacts {
  indexes: Map<PropertyKey, number> | undefined;
  /** `Object.prototype` has none of them. */
  readonly areOrdinary: boolean;
}

/** A plan as the core sees it. */
export interface Draft {
  readonly kind: Plan["kind"];
  readonly rule: Loose;
  readonly children: Draft[];
  run: Step;
  seesMissing(): boolean;
  sees: Plan["sees"];
  quickTest: QuickTest | undefined;
  /** A list that no view watches, and none of whose rules could run on a missing value. */
  skipsMissing: boolean;
  keys: (string | symbol)[] | undefined;
  keyFacts: KeyFacts | undefined;
  adaptList?: (list: Draft) => void;
}

/** Every kind is made here, so that V8 sees one shape in the steps. */
export const makePlan = (
  kind: Plan["kind"],
  rule: unknown,
  children: Draft[],
  run: Loose,
  sees?: Plan["sees"],
): Draft => ({
  kind,
  rule,
  children,
  run,
  seesMissing,
  sees,
  quickTest: undefined,
  skipsMissing: false,
  keys: undefined,
  keyFacts: undefined,
});

function seesMissing(this: Draft): boolean {
  if (this.sees !== undefined) return !!this.sees;
  for (const child of this.children) if (child.seesMissing()) return true;
  return false;
}

const NO_CHILDREN: Draft[] = [];
const PASSES: QuickTest = { test: () => true, site: -1, next: undefined };

/** `passesQuickly` has a call for each of this many sites. They go to the first codes that a program uses. */
const MAX_SITES = 12;
const sites: string[] = [];

function siteOf(code: string): number {
  for (let site = 0; site < MAX_SITES; site++) if ((sites[site] ??= code) === code) return site;
  return -1;
}

export const makeFunction = (rule: UserFunction): Draft => makePlan("function", rule, NO_CHILDREN, functionStep, false);

export function makeValidator(rule: ValidatorDefinition, isUnwatched: boolean): Draft {
  const plan = makePlan("validator", rule, NO_CHILDREN, validatorStep, rule.seesMissing ?? false);
  if (isUnwatched && isPlainTest(plan as Plan))
    plan.quickTest = { test: rule.test as QuickTest["test"], site: siteOf(rule.code), next: undefined };
  return plan;
}

export function makeList(rules: unknown, members: Draft[], isUnwatched: boolean): Draft {
  const list = makePlan("list", rules, members, listStep);
  let isQuick = (list.skipsMissing = isUnwatched);
  let quickTest: QuickTest | undefined;
  for (let index = members.length - 1; index >= 0; index--) {
    const { sees, quickTest: own } = members[index]!;
    if (sees !== false) list.skipsMissing = false;
    if (sees === "only") continue;
    if (!own || own.next) isQuick = false;
    else if (isQuick) quickTest = quickTest ? { test: own.test, site: own.site, next: quickTest } : own;
  }
  if (isQuick) list.quickTest = quickTest ?? PASSES;
  for (let index = 0; index < members.length; index++) members[index]!.adaptList?.(list);
  return list;
}
