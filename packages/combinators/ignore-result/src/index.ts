import { defineCombinator, defineFactory } from "@inv/protocol";
import type { Build, Combinator, Rules } from "@inv/protocol";

const build: Build =
  ({ children }) =>
  (value: unknown, scope) => {
    children[0]!.run(value, scope);
    return value;
  };

/**
 * Runs the rules and reports their failures, but keeps the value as it was.
 * @example validateValue(input, [isString, ignoreResult([toNumber, min(1)])])
 */
export const ignoreResult = /* @__PURE__ */ defineFactory(
  "ignoreResult(rules)",
  1,
  <const R extends Rules>(rules: R): Combinator<{ checks: R }> =>
    defineCombinator({
      code: "ignoreResult",
      children: [{ rules }],
      build,
      independent: true,
      jsonSchema: ([schema]) => schema,
      meta: { transforms: false },
    }),
);
