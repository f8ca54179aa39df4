import { defineCombinator, defineFactory, ensure } from "@inv/protocol";
import type { Build, Combinator, Failure, InferTuple, Rules } from "@inv/protocol";

const build: Build = ({ children, rule }) => {
  const limit = children.length;
  const tooLong: Failure = {
    code: "tupleOf",
    message: () => `Must have at most ${limit} item${limit === 1 ? "" : "s"}`,
    params: { limit },
  };
  return (value: unknown, scope) => {
    if (!Array.isArray(value)) return scope.fail(rule, value);
    if (value.length > limit) scope.fail(tooLong, value);
    const inner = scope.enter(value);
    let output: unknown[] = value;
    for (let index = 0; index < limit; index++) {
      const item: unknown = value[index];
      inner.key = index;
      const result = children[index]!.run(item, inner);
      if (Object.is(result, item)) continue;
      // Only the declared items, since a sparse array can claim billions more.
      if (output === value) output = Array.from({ length: Math.min(value.length, limit) }, (_, at) => value[at]);
      while (output.length < index) output.push(undefined);
      output[index] = result;
    }
    return output;
  };
};

/**
 * Accepts an array with rules for each position. An item that a short array lacks is a missing value.
 * @example validateValue(input, { point: tupleOf([[required, isNumber], [required, isNumber]]) })
 */
export const tupleOf = /* @__PURE__ */ defineFactory(
  "tupleOf([first, second, ...])",
  1,
  <const Items extends readonly Rules[]>(
    items: Items,
  ): Combinator<{ becomes: InferTuple<Items>; accepts: InferTuple<Items, "input"> }> => {
    ensure(Array.isArray(items), "tupleOf([first, second, ...]) needs an array, with the rules for each item");
    return defineCombinator({
      code: "tupleOf",
      message: "Must be an array",
      typeCheck: true,
      children: Array.from(items, (rules: Rules, part) => ({ rules, part })),
      build,
      independent: true,
      jsonSchema: (prefixItems) => ({
        type: "array",
        ...(prefixItems.length > 0 && { prefixItems }),
        maxItems: prefixItems.length,
      }),
    });
  },
);
