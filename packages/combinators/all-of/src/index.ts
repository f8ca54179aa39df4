import { defineCombinator, defineFactory, ensure, joinLiterals } from "@inv/protocol";
import type { Build, Rules } from "@inv/protocol";
import type { AllOf } from "./all-of-type.js";

const build: Build = (plan) => {
  const { children } = plan;
  joinLiterals(plan);
  plan.adaptList = joinLiterals;
  return (value: unknown, scope) => {
    const { errors } = scope;
    for (const branch of children) {
      const before = errors.length;
      const output = branch.run(value, scope);
      if (errors.length === before) value = output;
    }
    return value;
  };
};

/**
 * Runs every branch and reports every failure. Each is given the output of the last one that passed.
 * @example validateValue(password, [isString, allOf([minLength(12), matchesFormat(/\d/)])])
 */
export const allOf = /* @__PURE__ */ defineFactory("allOf([a, b, ...])", 1, (branches: readonly Rules[]) => {
  ensure(Array.isArray(branches), "allOf([a, b, ...]) needs an array of branches");
  return defineCombinator({
    code: "allOf",
    children: Array.from(branches, (rules: Rules) => ({ rules })).filter(
      ({ rules }) => rules !== null && rules !== false,
    ),
    build,
    jsonSchema: (allOf) => (allOf.length ? { allOf } : true),
  });
}) as unknown as AllOf;
