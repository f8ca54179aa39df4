import type { Plan, Settings, Step } from "@inv/protocol";
import { emitPlan } from "./emit-plan.js";
import { isInlinedLiteral, isRepeatable } from "./plan-facts.js";
import { UNSURE } from "./runtime.js";
import { Unit, type Cell, type Linker } from "./unit.js";

type Run = Cell["run"];

/** Puts generated code in the place of a plan's step. */
export type Install = (plan: Plan, step: Step) => void;

const NEVER_SURE: Run = () => UNSURE;

const replaceStep: Install = (plan, step) => void (plan.run = step);

/** Generates the functions of one validator, each when it is first needed. */
export class Compiler implements Linker {
  readonly emit = emitPlan;
  readonly isHosted: boolean;
  doubts = 0;
  readonly #functions = { part: new WeakMap<Plan, Run>(), quiet: new WeakMap<Plan, Run>() };
  /** The steps that generated code has taken the place of. */
  readonly #replaced = new WeakMap<Plan, Step>();
  readonly #install: Install;

  /** With `install`, the plans belong to another engine, which has settings of its own for each run. */
  constructor(
    readonly settings: Settings,
    install?: Install,
  ) {
    this.isHosted = !!install;
    this.#install = install ?? replaceStep;
  }

  /** Rules that an easy combinator writes inline are prepared for one run only, so a plan is compiled on its second. */
  readonly view = (plan: Plan): Plan => {
    const { run } = plan;
    plan.run = (value, scope) => {
      plan.run = run;
      this.compileStep(plan);
      return run.call(plan, value, scope);
    };
    return plan;
  };

  cell(kind: "part" | "quiet", getPlan: () => Plan, isDoubt = false): Cell {
    if (isDoubt) this.doubts++;
    const cell: Cell = {
      run: (...args) => {
        cell.run = this.#functionFor(kind, getPlan());
        if (isDoubt && cell.run !== NEVER_SURE) this.doubts--;
        return cell.run(...args);
      },
    };
    return cell;
  }

  compileChildren(plan: Plan): void {
    for (const child of plan.children) {
      // An object literal's lists may be wrapped for its mode, and a leaf gains nothing by itself.
      if (plan.kind === "object" || !child.children.length) this.compileChildren(child);
      else this.compileStep(child);
    }
  }

  /** For a host, in which any part may come to run by itself. A step is generated only when it first runs. */
  compileParts(root: Plan): void {
    this.compileStep(root);
    // A set's iterator reaches what is added on the way.
    const plans = new Set([root]);
    for (const plan of plans) {
      this.compileChildren(plan);
      for (const child of plan.children) plans.add(child);
    }
  }

  /** Replaces a plan's step with generated code. */
  compileStep(plan: Plan): void {
    if (this.#replaced.has(plan)) return;
    this.#replaced.set(plan, plan.run);
    if (plan.kind === "list" ? plan.defers : !isInlinedLiteral(plan)) return this.compileChildren(plan);
    this.#install(plan, (value, scope) => {
      const step = this.#functionFor("part", plan) as Step;
      this.#install(plan, step);
      return step(value, scope);
    });
  }

  #functionFor(kind: "part" | "quiet", plan: Plan): Run {
    const functions = this.#functions[kind];
    if (!functions.has(plan)) functions.set(plan, this.#generate(kind, plan));
    return functions.get(plan)!;
  }

  #generate(kind: "part" | "quiet", plan: Plan): Run {
    if (kind === "quiet" && !isRepeatable(plan)) return NEVER_SURE;
    const unit = new Unit(kind, this);
    const body = unit.emit(plan, "value", [], "");
    if (kind === "quiet") return unit.link(`return function quiet(value, d, max) {\nlet t;\n${body}return value;\n}`);
    // Generated code skips missing values by rule and knows no join, so where it is told otherwise it hands back.
    const isSpecial = "s.notes !== undefined && (s.notes.forcedAt === d || s.notes.join)";
    const handBack = `${unit.constant(this.#replaced)}.get(${unit.constant(plan)}).call(${unit.constant(plan)}, value, s)`;
    return unit.link(`return function part(value, s, up, d) {
      if (d === undefined) { d = s.depth; if (${isSpecial}) return ${handBack}; }
      let t, base;
      ${body}return value;
    }`);
  }
}
