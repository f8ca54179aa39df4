import { defineFactory, type Rules } from "@inv/protocol";

/**
 * Returns its arguments as a list whose order TypeScript remembers, for rules that are kept in a `const`.
 * @example const port = rules(required, toNumber, isInteger)
 */
export const rules = /* @__PURE__ */ defineFactory(
  "rules(...rules)",
  Infinity,
  <const List extends readonly Rules[]>(...list: List): List => list,
);
