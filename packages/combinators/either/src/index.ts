import {
  attempt,
  defineCombinator,
  defineFactory,
  ensure,
  kindOf,
  notesForAlternatives,
  passesQuickly,
  withFlow,
} from "@inv/protocol";
import type { Build, Combinator, Loose, Rules, ValidationError } from "@inv/protocol";
import { quickTestOf } from "./quick-test.js";
import { reportBranches } from "./report-branches.js";

const build: Build = /* @__PURE__ */ withFlow({ kind: "first" }, (plan) => {
  const { children: branches, rule: marker } = plan;
  plan.quickTest = quickTestOf(branches);
  const notesAt = notesForAlternatives(branches);
  return (value, scope) => {
    const notes = notesAt(value, scope);
    const failures: ValidationError[][] = [];
    for (let index = 0; index < branches.length; index++) {
      if (passesQuickly(branches[index]!.quickTest, value)) return value;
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

const isAnnotation = (rules: Loose): boolean => rules?.meta?.annotation === true && !!kindOf(rules);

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
    ensure(
      !kept.some(isAnnotation),
      "As a branch, metadata or a description would accept anything; write [either([a, b]), metadata(...)]",
    );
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
