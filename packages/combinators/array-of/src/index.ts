import { defineFactory, eachItem, KIND } from "@inv/protocol";
import type { Combinator, Infer, InferInput, JsonSchema, Rules } from "@inv/protocol";

/**
 * Accepts an array whose every item passes the rules. A hole is a missing value.
 * @example validateValue(input, { tags: arrayOf([required, isString]) })
 */
export const arrayOf = /* @__PURE__ */ defineFactory(
  "arrayOf(rules)",
  1,
  <const R extends Rules>(rules: R): Combinator<{ becomes: Infer<R>[]; accepts: InferInput<R>[] }> =>
    // No one takes an array for a shape, so this need not ship the check of `defineCombinator` for spreads.
    ({
      version: 1,
      code: "arrayOf",
      message: "Must be an array",
      typeCheck: true,
      children: [{ rules, part: true }],
      build: eachItem,
      independent: true,
      jsonSchema: ([items]: JsonSchema[]) => ({ type: "array", items }),
      [KIND]: "combinator",
    }) as never,
);
