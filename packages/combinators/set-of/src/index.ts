import { defineCombinator, defineFactory, setItems } from "@inv/protocol";
import type { Build, Combinator, Infer, InferInput, Rules } from "@inv/protocol";

const build: Build =
  ({ children, rule }) =>
  (set: unknown, scope) => {
    const items = setItems(set);
    if (!items) return scope.fail(rule, set);
    const inner = scope.enter(set);
    let copy: unknown[] | undefined;
    let index = 0;
    for (const item of items) {
      inner.key = index;
      const result = children[0]!.run(item, inner);
      if (!Object.is(result, item)) (copy ??= [...setItems(set)!])[index] = result;
      index++;
    }
    return copy ? new Set(copy) : set;
  };

/**
 * Accepts a `Set` whose every item passes the rules. Items that convert to the same value become one.
 * @example validateValue(input, { tags: setOf([required, isString]) })
 */
export const setOf = /* @__PURE__ */ defineFactory(
  "setOf(rules)",
  1,
  <const R extends Rules>(rules: R): Combinator<{ becomes: Set<Infer<R>>; accepts: Set<InferInput<R>> }> =>
    defineCombinator({
      code: "setOf",
      message: "Must be a Set",
      typeCheck: true,
      children: [{ rules, part: true }],
      build,
      independent: true,
    }),
);
