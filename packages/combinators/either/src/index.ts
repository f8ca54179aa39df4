import { attempt, defineCombinator, defineFactory, ensure, withFlow } from "@inv/protocol";
import type { Build, Combinator, Plan, Rules, ValidationError } from "@inv/protocol";
import { reportBranches } from "./report-branches.js";

/** Whether rules that are not known yet may be reached: a reference, or what an easy combinator applies. */
const mayRecurse = (plan: Plan): boolean =>
  (plan.kind === "combinator" && !!(plan.resolve ?? plan.rule.meta?.easy)) || plan.children.some(mayRecurse);

const newMap = (): Map<unknown, unknown> => new Map();

const build: Build = /* @__PURE__ */ withFlow({ kind: "first" }, ({ children: branches, rule: marker }) => {
  const shares = branches.some(mayRecurse);
  return (value, scope) => {
    let { notes } = scope;
    // Through `call`, so that an async run gets the same map each time it comes back to this step.
    if (shares && !notes?.shared) notes = { ...notes, shared: scope.call(newMap, value) as Map<unknown, unknown> };
    const failures: ValidationError[][] = [];
    for (let index = 0; index < branches.length; index++) {
      const fork = scope.fork();
      fork.notes = notes;
      const output = attempt(branches[index]!, value, fork);
      if (!fork.errors.length) return output;
      failures.push(fork.errors);
    }
    reportBranches(failures, branches, marker, value, scope);
    return value;
  };
});

/**
 * Gives the output of the first branch that passes. Each is tried on the original value.
 * @example validateValue(input, { id: either([isString, isInteger]) })
 */
export const either = /* @__PURE__ */ defineFactory(
  "either([a, b, ...])",
  1,
  <const Branches extends readonly Rules[]>(branches: Branches): Combinator<{ branches: Present<Branches> }> => {
    ensure(Array.isArray(branches), "either([a, b, ...]) needs an array of branches");
    // As a branch, a dropped `cond && rule` would accept anything.
    const kept = Array.from(branches).filter((rules) => rules !== null && rules !== false);
    ensure(kept.length, "either([a, b, ...]) needs at least one branch");
    return defineCombinator({
      code: "either",
      message: "Must satisfy at least one of:",
      children: kept.map((rules) => ({ rules })),
      build,
      jsonSchema: (anyOf) => ({ anyOf }),
    });
  },
);

type Present<Branches extends readonly unknown[]> = { [I in keyof Branches]: Exclude<Branches[I], null | false> };
