import { isRealSet, defineCombinator, defineFactory } from "@inv/protocol";
import type { Build, Combinator, Infer, InferInput, Rules } from "@inv/protocol";

/** The items of a set from any realm, or `undefined` for all else, imitations included. */
const itemsOf = (value: unknown): Iterable<unknown> | undefined =>
  isRealSet(value) ? Set.prototype.values.call(value) : undefined;

const build: Build =
  ({ children, rule }) =>
  (set: unknown, scope) => {
    const items = itemsOf(set);
    if (!items) return scope.fail(rule, set);
    const inner = scope.enter(set);
    let copy: unknown[] | undefined;
    let index = 0;
    for (const item of items) {
      inner.key = index;
      const result = children[0]!.run(item, inner);
      if (!Object.is(result, item)) (copy ??= [...itemsOf(set)!])[index] = result;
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
