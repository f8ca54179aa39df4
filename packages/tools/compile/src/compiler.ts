import type { Plan, Settings, Step } from "@inv/protocol";
import { emitPlan } from "./emit-plan.js";
import { isKnownMode, isVerdictOnly } from "./plan-facts.js";
import { Unit, type Cell, type Linker } from "./unit.js";

type Run = Cell["run"];

const NO_VERDICT: Run = () => undefined;

/** Generates the functions of one validator, each when it is first needed. */
export class Compiler implements Linker {
  readonly emit = emitPlan;
  doubts = 0;
  readonly #functions = { part: new WeakMap<Plan, Run>(), verdict: new WeakMap<Plan, Run>() };
  readonly #compiled = new WeakSet<Plan>();

  constructor(readonly settings: Settings) {}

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

  cell(kind: "part" | "verdict", getPlan: () => Plan): Cell {
    if (kind === "verdict") this.doubts++;
    const cell: Cell = {
      run: (...args) => {
        cell.run = this.#functionFor(kind, getPlan());
        if (kind === "verdict" && cell.run !== NO_VERDICT) this.doubts--;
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

  /** Replaces a plan's step with generated code. */
  compileStep(plan: Plan): void {
    if (this.#compiled.has(plan)) return;
    this.#compiled.add(plan);
    const isInlined = plan.kind === "list" ? !plan.defers : plan.kind === "object" && isKnownMode(plan.rule);
    if (!isInlined) return this.compileChildren(plan);
    plan.run = (value, scope) => (plan.run = this.#functionFor("part", plan) as Step)(value, scope);
  }

  #functionFor(kind: "part" | "verdict", plan: Plan): Run {
    const functions = this.#functions[kind];
    if (!functions.has(plan)) functions.set(plan, this.#generate(kind, plan));
    return functions.get(plan)!;
  }

  #generate(kind: "part" | "verdict", plan: Plan): Run {
    if (kind === "verdict" && !isVerdictOnly(plan)) return NO_VERDICT;
    const unit = new Unit(kind, this);
    const body = unit.emit(plan, "value", [], "");
    if (kind === "verdict") return unit.link(`return function verdict(value, d) {\nlet t;\n${body}return true;\n}`);
    // Generated code skips missing values by rule, so a list that is told not to is left to the protocol.
    const isForced = "s.notes?.forcedAt === d";
    const forced =
      plan.kind === "list" ? `if (${isForced}) return runInOrder(${unit.constant(plan.children)}, value, s);` : "";
    return unit.link(`return function part(value, s, up, d) {
      if (d === undefined) { d = s.depth; ${forced} }
      let t, base;
      ${body}return value;
    }`);
  }
}
