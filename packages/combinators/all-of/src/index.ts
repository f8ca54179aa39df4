import { defineCombinator, defineFactory, ensure } from "@inv/protocol";
import type { Build, Combinator, Rule, Rules } from "@inv/protocol";

/** Each is a list of its own, so a `required` in it is judged when it ends. */
type Separate<Branches extends readonly unknown[]> = { [I in keyof Branches]: Rule<{ branches: [Branches[I]] }> };

const build: Build =
  ({ children }) =>
  (value: unknown, scope) => {
    const { errors } = scope;
    for (const branch of children) {
      const before = errors.length;
      const output = branch.run(value, scope);
      if (errors.length === before) value = output;
    }
    return value;
  };

/**
 * Runs every branch and reports every failure. Each is given the output of the last one that passed.
 * @example validateValue(password, [isString, allOf([minLength(12), matchesFormat(/\d/)])])
 */
export const allOf = /* @__PURE__ */ defineFactory(
  "allOf([a, b, ...])",
  1,
  <const Branches extends readonly Rules[]>(branches: Branches): Combinator<{ branches: [Separate<Branches>] }> => {
    ensure(Array.isArray(branches), "allOf([a, b, ...]) needs an array of branches");
    return defineCombinator({
      code: "allOf",
      children: Array.from(branches, (rules: Rules) => ({ rules })).filter(
        ({ rules }) => rules !== null && rules !== false,
      ),
      build,
      jsonSchema: (allOf) => (allOf.length ? { allOf } : true),
    });
  },
);
