import { execute, openScope, prepareVisiting } from "@inv/core";
import { refusePromise } from "@inv/protocol";
import type { Plan, Rules, Scope, Settings, UserFunction, ValidationError } from "@inv/protocol";
import { locateParts } from "./locate-parts.js";
import { isMissing, isObject, type Call, type Place, type Run } from "./run.js";

/** Stands for whatever a user's factory would give as a default. */
const FILLED = true;

/** Runs rules once and records what each step did. Afterwards, steps can be run again to ask questions. */
export class Tracer {
  readonly root: Run;
  readonly errors: ValidationError[];
  #current: Run;
  #askingAt: Place | undefined;
  readonly #pure = new Set<UserFunction>();
  /** The last run of each referenced list on each object, which alternatives share without running it again. */
  readonly #referenced = new Map<Plan, Map<unknown, Run>>();

  constructor(rules: Rules, model: unknown, settings: Settings) {
    const plan = prepareVisiting(rules, (each) => this.#watch(each));
    const own = { ...settings, call: this.#call.bind(this) };
    const scope = openScope(own);
    const top = (this.#current = startRun(plan, { scope, pathLength: 0 }, model, []));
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
    const fills = flow?.kind === "convert" && flow.impure;
    const isLeaf = plan.kind === "validator" || plan.kind === "function";
    const step = plan.run.bind(plan);

    plan.run = (value, scope) => {
      if (this.#askingAt) {
        if (!isMissing(value) || !this.#canAsk(plan)) return value;
        return fills ? FILLED : step(value, scope);
      }
      if (isLeaf) return step(value, scope);
      const outer = this.#current;
      const before = scope.errors.length;
      const run = (this.#current = this.#open(plan, value, scope));
      try {
        run.output = step(value, scope);
        run.ended = true;
        return run.output;
      } finally {
        this.#current = outer;
        this.#close(run, scope.errors, before);
      }
    };
  }

  /** A user's check that has seen the real value is not called again, and its verdict says nothing of a missing one. */
  #canAsk(plan: Plan): boolean {
    if (plan.kind === "function") return false;
    return plan.kind !== "validator" || isMissing(this.#askingAt!.calls?.get(plan.rule.test)?.value);
  }

  #open(plan: Plan, value: unknown, scope: Scope): Run {
    const { place, children } = this.#current;
    const segments = plan.kind === "list" ? scope.path.slice(place.pathLength) : [];
    const isPart = segments.length > 0 || scope.depth > place.scope.depth;
    const run = isPart
      ? startRun(plan, { scope: scope.fork(), pathLength: place.pathLength + segments.length }, value, segments)
      : startRun(plan, place, value, segments);
    if (isPart && !segments.length) run.segments = undefined;
    children.push(run);
    return run;
  }

  #close(run: Run, errors: ValidationError[], before: number): void {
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
    const calls = ((this.#askingAt ?? this.#current.place).calls ??= new Map<UserFunction, Call>());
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
