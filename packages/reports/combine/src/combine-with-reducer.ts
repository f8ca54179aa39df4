import { copyData, defineFactory, ensure, kindOf, type Rules } from "@inv/protocol";
import { runEvery } from "./run-every.js";
import { standingFor, verdictOn, type Combined, type Verdict } from "./verdict.js";

/**
 * Makes a function that runs every rule and folds their verdicts, from a fresh copy of `initial` on each call.
 * @example combineWithReducer([isString, minLength(8)], (failures, { error }) => failures + Number(error), 0)
 */
export const combineWithReducer = /* @__PURE__ */ defineFactory(
  "combineWithReducer(rules, reducer, initial)",
  3,
  <const List extends readonly Rules[], Result>(
    rules: List,
    reducer: (result: Result, verdict: Verdict) => Result,
    ...initial: [initial: Result]
  ): Combined<List, Result> => {
    ensure(
      Array.isArray(rules) && typeof reducer === "function" && !kindOf(reducer) && initial.length,
      "Write combineWithReducer([a, b, ...], (result, verdict) => result, initial)",
    );
    const run = runEvery(Array.from<Rules>(rules).filter((rule) => rule !== null && rule !== false));
    return standingFor(rules, "combineWithReducer", (value) =>
      run(value).reduce((result, entry) => reducer(result, verdictOn(entry)), copyData(initial[0])),
    );
  },
);
