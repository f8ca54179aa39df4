import { execute, openScope, readOptions, resultOf, type Result } from "@inv/core";
import { continuingOuterList, defineCombinator, sameValue } from "@inv/protocol";
import type { Rules, Step } from "@inv/protocol";
import { planOf } from "./verdict.js";

/**
 * Prepares a list whose entries all run, and gives a function from a value to the result of each. As in any list, an
 * entry is given the output of those before it, and a `required` is judged at the end.
 */
export function runEvery(entries: readonly Rules[]): (value: unknown) => Result<unknown>[] {
  const children = entries.map((rules) => ({ rules }));
  // The combinator never runs. It is there to have its children prepared as parts of one list.
  const holder = defineCombinator({ code: "combineWithReducer", children, build: continuingOuterList(sameValue) });
  const plans = planOf(holder).children[0]!.children;

  return (value) => {
    const runs = plans.map((plan) => {
      const scope = openScope(readOptions(undefined), 2);
      const due: Step[] = [];
      scope.notes = { due };
      const output = execute(plan, value, scope);
      if (!scope.errors.length) value = output;
      return { scope, due };
    });
    return runs.map(({ scope, due }) => {
      for (const run of due) if (!scope.errors.length) execute({ run }, value, scope);
      return resultOf(value, scope);
    });
  };
}
