import { ensure, hasPlainPrototype, kindOf } from "@inv/protocol";
import type { Child, Loose, ObjectMode, ObjectPlan, Plan, Rules } from "@inv/protocol";
import { mayNote } from "../remember/credit.js";
import { objectStep } from "../run/object-step.js";
import { makeFunction, makeList, makePlan, makeValidator, type Draft } from "./make-plan.js";
import { isSameMode, mistakeIn, placeOfChild, placeOfPart, type Place } from "./place.js";
import { whyNotARule, whyNotMeant } from "./why-not-a-rule.js";

/** Is given the plan of the root, and of any rules that turn up later, and returns it. */
export type View = (plan: Plan) => Plan;

/** Makes the plan of some rules. */
export type Make = (preparation: Preparation, rules: Loose, place: Place) => Draft;

/** Gives the plan of rules that may have been met before, and has `make` make it if they have not. */
export type Reuse = (make: Make, preparation: Preparation, rules: Loose, place: Place) => Draft;

/** What an entry point asks of its plans. It is their `site.view`, so it is made anew for each call. */
export interface Purpose {
  readonly view: View | undefined;
  /** Rules that stand in several places get one plan, so the plan is a graph rather than a tree. */
  readonly shares: boolean;
  /** Nobody will replace a step, so quick tests may stand in for them. */
  readonly isUnwatched: boolean;
  /** The latest version of markers whose meaning the view keeps. */
  readonly version: number;
  readonly recall: Reuse | undefined;
}

/** A plan that serves wherever its rules stand in this mode. */
interface Made {
  readonly rules: object;
  readonly plan: Draft;
  readonly mode: ObjectMode;
  readonly next: Made | undefined;
}

/** One walk over rules. */
export interface Preparation {
  readonly purpose: Purpose;
  /** The latest plan, and those before it. Most rules that a call writes have one at most, and need no map. */
  last: Made | undefined;
  made: Map<object, Made> | undefined;
  /** How many lists are open, and the rules of the one at `LANDMARK`. */
  nesting: number;
  landmark: unknown;
  /** Is given the plan of each object literal once it is whole. */
  readonly finishLiteral: ((plan: Draft, literal: object, place: Place) => void) | undefined;
}

/** Any deeper would risk the stack in the views. */
const MAX_DEPTH = 600;
/** Rules that contain themselves come back to whichever list is open at this level. */
const LANDMARK = 64;
const CIRCULAR = "The rules contain themselves, or nest over 600 levels deep; for recursion, write lazy(() => rules)";

/** Checks rules for mistakes, and turns them into a plan. */
export function prepareFor(purpose: Purpose, rules: unknown, place: Place, make: Make = prepareList): Plan {
  const preparation: Preparation = {
    purpose,
    last: undefined,
    made: undefined,
    nesting: 0,
    landmark: undefined,
    finishLiteral: undefined,
  };
  const { view, recall } = purpose;
  const plan = (
    recall && typeof rules === "object" && rules
      ? recall(make, preparation, rules, place)
      : make(preparation, rules, place)
  ) as Plan;
  return view ? view(plan) : plan;
}

/** Makes one plan for rules that stand in several places, which could otherwise multiply at each level. */
const prepareOnce: Reuse = (make, preparation, rules, place) => {
  const { mode } = place;
  const { shares, recall } = preparation.purpose;
  const next = preparation.last?.rules === rules ? preparation.last : preparation.made?.get(rules);
  for (let made = next; made; made = made.next) if (isSameMode(made.mode, mode)) return made.plan;
  // Recalling costs a stack frame at each level.
  const plan =
    recall && preparation.nesting < LANDMARK
      ? recall(make, preparation, rules, place)
      : make(preparation, rules, place);
  const { last } = preparation;
  if (last) (preparation.made ??= new Map()).set(last.rules, last);
  if (shares) preparation.last = { rules, plan, mode, next };
  return plan;
};

function open(preparation: Preparation, rules: unknown): void {
  if (++preparation.nesting === LANDMARK) preparation.landmark = rules;
  else if (preparation.nesting > LANDMARK) ensure(rules !== preparation.landmark, CIRCULAR);
}

/** The plan of a list: its rules flattened, with those that are judged at the end last. `from` leaves out its first entries. */
export function prepareList(preparation: Preparation, rules: Loose, place: Place, from = 0): Draft {
  ensure(place.depth < MAX_DEPTH, CIRCULAR);
  let members: Loose[] = Array.isArray(rules) ? rules : [rules];
  for (let index = from; index < members.length; index++) {
    if (isOneRule(members[index])) continue;
    members = flatten(preparation, members, from, []);
    from = 0;
    break;
  }
  open(preparation, rules);
  // An array that grows starts with room for 17, which would be most of what a list allocates.
  const plans = new Array<Draft>(members.length - from);
  for (let index = 0, next = 0; index < plans.length; index++) {
    const plan = prepareRule(preparation, members[from + index], place);
    let at = index;
    if (!plan.rule.atEnd) for (next++; at >= next; at--) plans[at] = plans[at - 1]!;
    plans[at] = plan;
  }
  preparation.nesting--;
  return makeList(rules, plans, preparation.purpose.isUnwatched);
}

const isOneRule = (entry: unknown): boolean => entry !== null && entry !== false && !Array.isArray(entry);

function flatten(preparation: Preparation, rules: Loose[], from: number, members: unknown[]): unknown[] {
  open(preparation, rules);
  for (; from < rules.length; from++) {
    const entry = rules[from];
    if (isOneRule(entry)) members.push(entry);
    else if (entry) flatten(preparation, entry, 0, members);
  }
  preparation.nesting--;
  return members;
}

// Most rules that a call writes are constants, such as `required`, and their plans would be most of what it allocates.
const validators = /* @__PURE__ */ new WeakMap<object, Draft>();

function prepareRule(preparation: Preparation, rule: Loose, place: Place): Draft {
  const { isUnwatched, version } = preparation.purpose;
  const known = isUnwatched ? validators.get(rule) : undefined;
  if (known && known.quickTest!.test === rule.test) return known;
  const kind = kindOf(rule);
  if (!kind) {
    if (typeof rule === "function" && !whyNotMeant(rule)) return makeFunction(rule);
    if (hasPlainPrototype(rule) && !whyNotMeant(rule)) return prepareOnce(prepareObject, preparation, rule, place);
  } else if (rule.version === 1 || (rule.version === 2 && version > 1)) {
    if (kind === "validator" && typeof rule.test === "function") {
      const plan = makeValidator(rule, isUnwatched);
      if (plan.quickTest && rule.version === 1 && mayNote()) validators.set(rule, plan);
      return plan;
    }
    if (kind === "combinator" && typeof rule.build === "function" && isChildren(rule.children)) {
      return rule.children.length
        ? prepareOnce(prepareCombinator, preparation, rule, place)
        : prepareCombinator(preparation, rule, place);
    }
  }
  return mistakeIn(place, whyNotARule(rule));
}

/** They are rules in `{ ...partial(tree), children: arrayOf(tree) }`. */
const isChildren = (children: unknown): boolean => Array.isArray(children) && !kindOf(children[0]);

// These two loop rather than map, since stack frames are what limits how deep rules can nest.

function prepareObject(preparation: Preparation, literal: Loose, place: Place): Draft {
  // Not Reflect.ownKeys: a hidden key, such as `__esModule`, is no rule.
  const keys: (string | symbol)[] = Object.keys(literal);
  const symbols = Object.getOwnPropertySymbols(literal);
  if (symbols.length) keys.push(...symbols);
  const children = new Array<Draft>(keys.length);
  for (let index = 0; index < keys.length; index++) {
    children[index] = prepareList(preparation, literal[keys[index]!], placeOfPart(place, keys[index]));
  }
  const plan = makePlan("object", place.mode, children, objectStep, false);
  plan.keys = keys;
  place.mode.adapt?.(plan as ObjectPlan);
  preparation.finishLiteral?.(plan, literal, place);
  return plan;
}

function prepareCombinator(preparation: Preparation, marker: Loose, place: Place): Draft {
  const { purpose } = preparation;
  const children = new Array<Draft>(marker.children.length);
  for (let index = 0; index < children.length; index++) {
    const child: Child = marker.children[index];
    const list = (children[index] = prepareList(preparation, child.rules, placeOfChild(place, child)));
    // A part's rules have no say in whether the whole is seen when it is missing.
    if (child.part !== undefined) list.sees = false;
  }
  const plan = makePlan("combinator", marker, children, undefined, marker.seesMissing ?? undefined);
  plan.run = marker.build(plan, {
    prepare: (rules: Rules, isPart?: boolean) => prepareFor(purpose, rules, isPart ? placeOfPart(place) : place),
    mode: place.mode,
    view: purpose,
  });
  return plan;
}
