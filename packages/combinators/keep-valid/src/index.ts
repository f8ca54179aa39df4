import { attempt, defineCombinator, defineFactory, passesQuickly } from "@inv/protocol";
import type { Build, Combinator, Infer, JsonSchema, Rules } from "@inv/protocol";

const build: Build =
  ({ children, rule }) =>
  (value: unknown, scope) => {
    if (!Array.isArray(value)) return scope.fail(rule, value);
    const list = children[0]!;
    const inner = scope.enter(value);
    let kept: unknown[] | undefined;
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (passesQuickly(list.quickTest, item)) {
        kept?.push(item);
        continue;
      }
      inner.key = index;
      const fork = inner.fork();
      const result = attempt(list, item, fork);
      for (const error of fork.errors) scope.warn(error);
      if (fork.errors.length || !Object.is(result, item))
        kept ??= Array.from({ length: index }, (_, at): unknown => value[at]);
      if (!fork.errors.length) kept?.push(result);
    }
    return kept ?? value;
  };

const arrayOfItems = ([items]: JsonSchema[]): JsonSchema => ({ type: "array", items });

/**
 * Accepts an array, and leaves out the items that fail. Their errors become warnings, at the input's indexes.
 * @example const { value: rows, warnings } = tryValidate(parsedCsv, keepValid([required, row]))
 */
export const keepValid = /* @__PURE__ */ defineFactory(
  "keepValid(rules)",
  1,
  <const R extends Rules>(rules: R): Combinator<{ becomes: Infer<R>[]; accepts: unknown[] }> =>
    defineCombinator({
      version: 2,
      code: "keepValid",
      message: "Must be an array",
      typeCheck: true,
      children: [{ rules, part: true }],
      build,
      independent: true,
      jsonSchema: { type: "array" },
      meta: { transforms: true, removes: false, reads: arrayOfItems, output: arrayOfItems },
    }),
);
