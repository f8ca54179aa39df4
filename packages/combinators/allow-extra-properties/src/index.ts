import { defineCombinator, defineFactory, objectMode, sameValue } from "@inv/protocol";
import type { Combinator, Rules } from "@inv/protocol";

const allowing = /* @__PURE__ */ objectMode({ extra: "allow" });

/**
 * Lets undeclared keys through, at this level only.
 * @example validateValue(process.env, allowExtraProperties({ PORT: toNumber }))
 */
export const allowExtraProperties = /* @__PURE__ */ defineFactory(
  "allowExtraProperties(rules)",
  1,
  <const R extends Rules>(rules: R): Combinator<{ branches: [R] }> =>
    defineCombinator({
      code: "allowExtraProperties",
      children: [{ rules, objects: allowing }],
      build: sameValue,
      jsonSchema: ([schema]) => schema,
    }),
);
