import { execute, openScope, prepare, prepareVisiting } from "@inv/core";
import { refusePromise, runInOrder } from "@inv/protocol";
import type { Plan, Rules, Scope, Settings, Step, UserFunction, ValidationError } from "@inv/protocol";
import { locateParts } from "./locate-parts.js";
import { isMissing, isObject, type Call, type Place, type Run } from "./run.js";

/** Stands for whatever a user's factory would give as a default. */
const FILLED = true;

/** Runs rules once and records what each step did. Afterwards, steps can be run again to ask questions. */
export class Tracer {
  readonly root: Run;
  readonly errors: ValidationError[];
  /** The runs under way, each with where its errors start. */
  readonly #open: { run: Run; errors: ValidationError[]; before: number }[] = [];
  #askingAt: Place | undefined;
  readonly #runPlainList = prepare([]).run;
  readonly #pure = new Set<UserFunction>();
  /** The last run of each referenced list on each object, which alternatives share without running it again. */
  readonly #referenced = new Map<Plan, Map<unknown, Run>>();

  constructor(rules: Rules, model: unknown, settings: Settings) {
    const plan = prepareVisiting(rules, (each) => this.#watch(each));
    const own = { ...settings, call: this.#call.bind(this) };
    const scope = openScope(own);
    const top = startRun(plan, { scope, pathLength: 0 }, model, []);
    this.#open.push({ run: top, errors: scope.errors, before: 0 });
    execute(plan, model, scope);
    this.root = top.children[0]!;
    this.errors = scope.errors;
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
    if (plan.kind === "object" && !plan.rule.extra) Object.assign(plan, { rule: { ...plan.rule, extra: "allow" } });
    if (plan.kind === "validator" && !plan.rule.impure) this.#pure.add(plan.rule.test);
    const flow = plan.kind === "combinator" ? plan.rule.build.flow : undefined;
    if (flow?.kind === "convert" && !flow.impure) this.#pure.add(flow.convert);
    // Running a plain list directly saves the frame that the recording costs.
    const step = plan.run === this.#runPlainList ? runInOrder.bind(undefined, plan.children) : plan.run.bind(plan);
    const suppose: Step = (value, scope) => {
      if (!isMissing(value) || !this.#canAsk(plan)) return value;
      return flow?.kind === "convert" && flow.impure ? FILLED : step(value, scope);
    };
    const isLeaf = plan.kind === "validator" || plan.kind === "function";
    plan.run = isLeaf
      ? (value, scope) => (this.#askingAt ? suppose : step)(value, scope)
      : this.#recording(plan, step, suppose);
  }

  /** Its frames pile up, and 500 levels of a recursive rule must fit on the stack, so it keeps no locals. */
  #recording(plan: Plan, step: Step, suppose: Step): Step {
    const begin = this.#begin.bind(this, plan);
    return (value, scope) => {
      if (this.#askingAt) return suppose(value, scope);
      begin(value, scope);
      try {
        value = step(value, scope);
        return this.#end(value);
      } finally {
        this.#close();
      }
    };
  }

  /** A user's check that has seen the real value is not called again, and its verdict says nothing of a missing one. */
  #canAsk(plan: Plan): boolean {
    if (plan.kind === "function") return false;
    return plan.kind !== "validator" || isMissing(this.#askingAt!.calls?.get(plan.rule.test)?.value);
  }

  #begin(plan: Plan, value: unknown, scope: Scope): void {
    const { place, children } = this.#open.at(-1)!.run;
    const segments = plan.kind === "list" ? scope.path.slice(place.pathLength) : [];
    const isPart = segments.length > 0 || scope.depth > place.scope.depth;
    const run = isPart
      ? startRun(plan, { scope: scope.fork(), pathLength: place.pathLength + segments.length }, value, segments)
      : startRun(plan, place, value, segments);
    if (isPart && !segments.length) run.segments = undefined;
    children.push(run);
    this.#open.push({ run, errors: scope.errors, before: scope.errors.length });
  }

  #end(output: unknown): unknown {
    const { run } = this.#open.at(-1)!;
    run.ended = true;
    return (run.output = output);
  }

  #close(): void {
    const { run, errors, before } = this.#open.pop()!;
    const error = errors[before];
    // Params of its own let `locateParts` tell this error from others of its kind.
    run.error = error && !run.segments ? (errors[before] = error.with({ params: { ...error.params } })) : error;
    if (run.children.some((part) => !part.segments)) locateParts(run, errors.slice(before));
    if (!run.ended || run.plan.kind !== "combinator" || !run.plan.resolve || !isObject(run.input)) return;

    const target = run.plan.resolve();
    const byInput = this.#referenced.get(target) ?? new Map<unknown, Run>();
    this.#referenced.set(target, byInput);
    const shared = run.children[0] ?? byInput.get(run.input);
    if (shared) byInput.set(run.input, (run.children[0] = shared));
  }

  #call(fn: UserFunction, value: unknown, scope: Scope): unknown {
    if (this.#pure.has(fn)) return refusePromise(fn(value, scope), value, scope);
    const calls = ((this.#askingAt ?? this.#open.at(-1)!.run.place).calls ??= new Map<UserFunction, Call>());
    if (!this.#askingAt || !calls.has(fn)) calls.set(fn, record(fn, value, scope));
    return calls.get(fn)!.replay();
  }
}

const startRun = (plan: Plan, place: Place, input: unknown, segments: Run["segments"]): Run => ({
  plan,
  place,
  input,
  output: input,
  ended: false,
  error: undefined,
  segments,
  children: [],
});

function record(fn: UserFunction, value: unknown, scope: Scope): Call {
  const { parent, ancestors, path, data } = scope;
  try {
    const result = refusePromise(fn(value, { parent, ancestors, path, data }), value, scope);
    return { value, replay: () => result };
  } catch (thrown) {
    return {
      value,
      replay: () => {
        throw thrown;
      },
    };
  }
}
