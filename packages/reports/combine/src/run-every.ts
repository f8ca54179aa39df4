import { execute, openScope, prepare, readOptions, translate } from "@inv/core";
import { continuingOuterList, defineCombinator, sameValue } from "@inv/protocol";
import type { Rules, Step, ValidationError } from "@inv/protocol";

/**
 * Prepares a list whose entries all run, and gives a function from a value to the errors of each. As in any list, an
 * entry is given the output of those before it, and a `required` is judged at the end.
 */
export function runEvery(entries: readonly Rules[]): (value: unknown) => ValidationError[][] {
  const children = entries.map((rules) => ({ rules }));
  // The combinator never runs. It is there to have its children prepared as parts of one list.
  const holder = defineCombinator({ code: "combineWithReducer", children, build: continuingOuterList(sameValue) });
  const plans = prepare(holder).children[0]!.children;

  return (value) => {
    const runs = plans.map((plan) => {
      const scope = openScope(readOptions(undefined));
      const due: Step[] = [];
      scope.notes = { due };
      const output = execute(plan, value, scope);
      if (!scope.errors.length) value = output;
      return { scope, due };
    });
    return runs.map(({ scope, due }) => {
      for (const run of due) if (!scope.errors.length) execute({ run }, value, scope);
      return translate(scope.errors, undefined);
    });
  };
}
