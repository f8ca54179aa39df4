import { acceptThrown, defineCombinator, kindOf, mistakeAt } from "@inv/protocol";
import type { Failure, Rules, Step, UserFunction } from "@inv/protocol";

const kindOfResult = (result: unknown): string =>
  result === null ? "null" : typeof result === "object" ? "an object" : `a ${typeof result}`;

/** The step of an invariant's function. It never changes the value. */
export const judgeFunction =
  (fn: UserFunction, failure: Failure): Step =>
  (value: unknown, scope) => {
    let result: unknown;
    try {
      result = scope.call(fn, value);
    } catch (thrown) {
      return acceptThrown(thrown, value, scope);
    }
    if (result === undefined || result === true) return value;
    if (result === false || typeof result === "string") {
      return scope.fail({ ...failure, customMessage: result || undefined }, value);
    }
    const kind = kindOf(result);
    // `list.length` and `text.match(...)` look like verdicts, but 0 and null could as well mean that nothing is wrong.
    if (kind !== "error" && kind !== "result") {
      mistakeAt(
        scope.path,
        `An invariant's function returned ${kindOfResult(result)}; return a message or false to fail, and nothing or true to pass`,
      );
    }
    scope.accept(result, value);
    return value;
  };

export const isBareFunction = (rule: unknown): rule is UserFunction => typeof rule === "function" && !kindOf(rule);

/** The rules, with each bare function made a check. Those inside other rules keep their usual meaning. */
export function withFunctionsAsChecks(rules: Rules, failure: Failure): Rules {
  if (Array.isArray(rules)) return rules.map((entry: Rules) => withFunctionsAsChecks(entry, failure));
  if (!isBareFunction(rules)) return rules;
  return defineCombinator({
    code: failure.code,
    seesMissing: false,
    children: [],
    build: () => judgeFunction(rules, failure),
    meta: { function: rules },
  });
}
