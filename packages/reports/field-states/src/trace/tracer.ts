import { execute, openScope, prepareVisiting, refuseKey } from "@inv/core";
import { isRecord, listStep } from "@inv/protocol";
import type { CombinatorPlan, ObjectPlan, Plan, Rules, Scope, Settings, Step, UserFunction } from "@inv/protocol";
import type { ValidationError } from "@inv/protocol";
import { DeclaredKeys } from "./declared-keys.js";
import { locateParts } from "./locate-parts.js";
import { changesValue, preparesAsItRuns } from "./plan-facts.js";
import { notePath } from "./renamed-paths.js";
import { childrenOf, isMissing, isObject, lastCallOf, newPlace, passed, type Place, type Run } from "./run.js";
import { mayReadContext, standInFor } from "./stand-ins.js";
import { segmentsBetween, traced, type TracedScope, type Watcher } from "./traced-scope.js";

/** A run that is under way. */
interface Open {
  readonly run: Run;
  readonly scope: Scope;
  /** How many errors the scope had at its start. */
  readonly before: number;
  lastChild: Run | undefined;
  hasUnnamedPart: boolean;
}

/** Runs rules once and records what each step did. Afterwards, steps can be run again to ask questions. */
export class Tracer {
  readonly root: Run;
  /** The scope of the whole run, with its errors and warnings. */
  readonly scope: Scope;
  /** Grows whenever the answer to a question may have depended on where it was asked. */
  placeBoundSteps = 0;
  readonly #open: Open[] = [];
  #askingAt: Place | undefined;
  readonly #declared: DeclaredKeys;
  /** The keys of each literal that would refuse any other. */
  readonly #ownKeys = new Map<Plan, Set<PropertyKey>>();
  /** The unwatched steps of literals and combinators. */
  readonly #steps = new Map<Plan, Step>();
  /** The last run of each referenced list on each object, which alternatives share without running it again. */
  readonly #referenced = new Map<Plan, Map<unknown, Run>>();
  /** The maps in which alternatives share results. They are emptied after the run, or the record would keep them alive. */
  readonly #sharedByRules = new Set<Map<unknown, unknown>>();

  constructor(rules: Rules, model: unknown, settings: Settings) {
    const plan = prepareVisiting(rules, (each) => this.#watch(each), 2);
    this.#declared = new DeclaredKeys(plan, this.#takes.bind(this));
    const own = { ...settings };
    const scope = traced(openScope(own, 2), { call: this.#call.bind(this), isWordless: () => !!this.#askingAt });
    const top = this.#start(plan, plan, newPlace(undefined, [], scope), model, scope);
    execute(plan, model, scope);
    this.root = top.firstChild!;
    this.scope = scope;
    this.#referenced.clear();
    for (const shared of this.#sharedByRules) shared.clear();
    // The limit is for the model. Fields that only the rules have may lie deeper.
    own.maxDepth = Infinity;
  }

  /** Runs `question` unrecorded, with the results that the user's functions already gave at this place. */
  ask<Answer>(place: Place, question: () => Answer): Answer {
    this.#askingAt = place;
    try {
      return question();
    } finally {
      this.#askingAt = undefined;
    }
  }

  #watch(plan: Plan): void {
    if (plan.kind === "object" && !plan.rule.extra) {
      this.#ownKeys.set(plan, new Set(plan.keys));
      Object.assign(plan, { rule: { ...plan.rule, extra: "allow" } });
    }
    const step = plan.run.bind(plan);
    if (plan.kind === "object" || plan.kind === "combinator") this.#steps.set(plan, step);
    const suppose = this.#supposing(plan, step);
    if (plan.kind === "validator" || plan.kind === "function") {
      plan.run = (value, scope) => (this.#askingAt ? suppose : step)(value, scope);
      return;
    }
    // On a value that is present, a list of one rule is that rule. Going straight to it saves a record and two frames.
    const [only] = plan.children;
    const isOneRule = plan.run === listStep && plan.children.length === 1 && only!.sees !== "only";
    const shortcut = isOneRule && this.#steps.get(only!);
    const begin = (value: unknown, scope: Scope): Step => {
      const isShort = shortcut && !isMissing(value);
      this.#begin(plan, isShort ? only! : plan, value, scope);
      return isShort ? shortcut : step;
    };
    // These frames pile up, and 500 levels of a recursive rule must fit on the stack, so the work is done in others.
    plan.run = (value, scope) => {
      if (this.#askingAt) return suppose(value, scope);
      const level = this.#open.length;
      try {
        value = begin(value, scope)(value, scope);
        return this.#end(level, value);
      } finally {
        this.#closeDownTo(level);
      }
    };
  }

  /** The step that stands in during a question, which is always about a missing value. */
  #supposing(plan: Plan, step: Step): Step {
    let standIn: Step | undefined;
    return (value, scope) => {
      if (!isMissing(value)) return value;
      if (mayReadContext(plan)) this.placeBoundSteps++;
      // A user's check that has seen the real value is not called again, and its verdict says nothing of a missing one.
      if (plan.kind === "validator" && !isMissing(lastCallOf(plan.rule.test, this.#askingAt!)?.value)) return value;
      return (standIn ??= standInFor(plan, step))(value, scope);
    };
  }

  #begin(plan: Plan, actor: Plan, value: unknown, scope: Scope): void {
    const above = this.#open.at(-1)!;
    const place = plan.kind === "list" ? placeOf(scope as TracedScope, above.run.place) : above.run.place;
    const run = this.#start(plan, actor, place, value, scope);
    if (above.lastChild) above.lastChild.next = run;
    else above.run.firstChild = run;
    above.lastChild = run;
    if (place !== above.run.place && !place.segments) above.hasUnnamedPart = true;

    if (plan.kind === "list" && preparesAsItRuns(above.run.actor)) this.#declared.add(place, plan);
    if (actor.kind === "object" && isRecord(value)) this.#refuseKeysOfOthers(actor, value, place, scope);
  }

  #start(plan: Plan, actor: Plan, place: Place, input: unknown, scope: Scope): Run {
    const run: Run = {
      plan,
      actor,
      place,
      input,
      output: input,
      ended: false,
      error: undefined,
      firstChild: undefined,
      next: undefined,
    };
    this.#open.push({ run, scope, before: scope.errors.length, lastChild: undefined, hasUnnamedPart: false });
    return run;
  }

  /** A literal overlooks only the keys that no rule declares. Otherwise it could pass what another branch refuses. */
  #refuseKeysOfOthers(plan: ObjectPlan, object: Record<PropertyKey, unknown>, place: Place, scope: Scope): void {
    const ownKeys = this.#ownKeys.get(plan);
    if (!ownKeys) return;
    const isRunning = (other: Plan): boolean => this.#open.some(({ run }) => run.actor === other);
    for (const key of Object.keys(object)) {
      if (!ownKeys.has(key) && this.#declared.has(place, key, isRunning)) refuseKey(key, object, plan.keys, scope);
    }
  }

  #takes(plan: CombinatorPlan, empty: object): boolean {
    const { place } = this.#open.at(-1)!.run;
    const scope = traced(openScope(place.scope.settings, 2), BYSTANDER);
    try {
      this.ask(place, () => this.#steps.get(plan)!(empty, scope));
    } catch {
      // It got as far as a user's function.
    }
    return !scope.errors[0]?.details.typeCheck;
  }

  #end(level: number, output: unknown): unknown {
    const { run } = this.#open[level]!;
    run.ended = true;
    return (run.output = output);
  }

  /** More than one is open if the stack ran out while another was closing. */
  #closeDownTo(level: number): void {
    while (this.#open.length > level) {
      const { run, scope, before, hasUnnamedPart } = this.#open.pop()!;
      const { errors } = scope;
      const error: ValidationError | undefined = errors[before];
      const above = this.#open.at(-1)!;
      const isUnnamed = !run.place.segments && run.place !== above.run.place;
      if (run.place === above.run.place && errors !== above.scope.errors && changesValue(above.run.actor)) {
        for (const each of [...errors, ...(scope.warnings ?? [])]) notePath(each);
      }
      // Params of its own let `locateParts` tell this error from others of its kind.
      run.error = error && isUnnamed ? (errors[before] = error.with({ params: { ...error.params } })) : error;
      if (hasUnnamedPart) locateParts(run, errors.slice(before), scope.path.length);
      if (run.actor.kind !== "combinator") continue;
      // The branches that lost would be most of the record.
      if (run.actor.rule.build.flow?.kind === "first" && passed(run)) run.firstChild = childrenOf(run).find(passed);
      if (run.actor.resolve && run.ended && scope.notes?.shared && isObject(run.input))
        this.#share(run, run.actor.resolve(), scope.notes.shared);
    }
  }

  #share(reference: Run, target: Plan, shared: Map<unknown, unknown>): void {
    this.#sharedByRules.add(shared);
    let byInput = this.#referenced.get(target);
    if (!byInput) this.#referenced.set(target, (byInput = new Map()));
    if (reference.firstChild) byInput.set(reference.input, reference.firstChild);
    else reference.firstChild = byInput.get(reference.input);
  }

  #call(fn: UserFunction, value: unknown, callFn: () => unknown): unknown {
    const place = this.#askingAt ?? this.#open.at(-1)!.run.place;
    let call = this.#askingAt && lastCallOf(fn, place);
    if (!call) {
      const earlier = place.lastCall;
      try {
        call = { fn, value, result: callFn(), threw: false, earlier };
      } catch (thrown) {
        call = { fn, value, result: thrown, threw: true, earlier };
      }
      place.lastCall = call;
    }
    if (call.threw) throw call.result;
    return call.result;
  }
}

const BYSTANDER: Watcher = {
  call() {
    throw new Error("A trial run calls none of the user's functions");
  },
  isWordless: () => true,
};

/** The place of a list that is run with `scope`, by a step at `outer`. */
function placeOf(scope: TracedScope, outer: Place): Place {
  if (scope.trail === outer.scope.trail) return outer;
  const segments = segmentsBetween(outer.scope, scope);
  if (segments.length) return newPlace(outer, segments, scope);
  return scope.depth > outer.scope.depth ? newPlace(outer, undefined, scope) : outer;
}
