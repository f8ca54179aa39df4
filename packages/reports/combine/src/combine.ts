import { readOptions, tryPlan } from "@inv/core";
import { defineFactory, type Rules } from "@inv/protocol";
import { planOf, standingFor, verdictOn, type Combined } from "./verdict.js";

/**
 * Makes a function that gives `{ error, message }` for the first failure of the rules. It is itself a rule.
 * @example combine(required, isString)(7) // { error: true, message: "Must be a string" }
 */
export const combine = /* @__PURE__ */ defineFactory(
  "combine(...rules)",
  Infinity,
  <const List extends readonly Rules[]>(...rules: List): Combined<List> => {
    const plan = planOf(rules);
    return standingFor(rules, "combine", (value) => verdictOn(tryPlan(plan, value, readOptions(undefined))));
  },
);
