import { defineCombinator, defineFactory, objectMode, sameValue } from "@inv/protocol";
import type { Combinator, Infer, Rules } from "@inv/protocol";

const stripping = /* @__PURE__ */ objectMode({ extra: "strip" });

/**
 * Leaves undeclared keys out of the output, at this level only.
 * @example validateValue(body, stripExtraProperties({ name: [required, isString] }))
 */
export const stripExtraProperties = /* @__PURE__ */ defineFactory(
  "stripExtraProperties(rules)",
  1,
  <const R extends Rules>(rules: R): Combinator<{ branches: [R]; output: Infer<R> }> =>
    defineCombinator({
      code: "stripExtraProperties",
      children: [{ rules, objects: stripping }],
      build: sameValue,
      jsonSchema: ([schema]) => schema,
      meta: { transforms: true },
    }),
);
