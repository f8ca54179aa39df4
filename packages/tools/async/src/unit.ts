import type { Plan, UserFunction } from "@inv/protocol";
import type { Manner, Unit } from "./frame.js";

/** Reads a plan, before its `run` is replaced. */
export function unitOf(plan: Plan): Unit {
  const leaf = leafOf(plan);
  return {
    plan,
    step: plan.run,
    manner: mannerOf(plan),
    isEasy: plan.kind === "combinator" && !!plan.rule.meta?.easy,
    isLeaf: !!leaf,
    isPlain: !!leaf && !leaf.impure && leaf.fn.length === 1,
  };
}

/** The one function that a validator, a transform or a function rule calls. */
export function leafOf(plan: Plan): { fn: UserFunction; impure: boolean | undefined } | undefined {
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
