import { defineCombinator, defineFactory, ensure, hasPlainPrototype } from "@inv/protocol";
import { joinLiterals, objectMode, sameValue, withFlow } from "@inv/protocol";
import type { Rules } from "@inv/protocol";
import type { StrippingRule } from "./stripping-type.js";

export type { Stripped, StrippingRule } from "./stripping-type.js";

const shallow = /* @__PURE__ */ objectMode({ extra: "strip" });
const deeply = /* @__PURE__ */ objectMode({ extra: "strip", extraBelow: "strip" });

const build = /* @__PURE__ */ withFlow({ kind: "same" }, (plan, site) => {
  joinLiterals(plan.children[0]!);
  plan.adaptList = joinLiterals;
  return sameValue(plan, site);
});

const isOption = ([name, value]: [string, unknown]): boolean =>
  name === "deep" && (value === undefined || typeof value === "boolean");

/**
 * Leaves undeclared keys out of the output: at this level, or with `deep` at every level below too.
 * @example validateValue(body, stripExtraProperties({ name: [required, isString] }))
 */
export const stripExtraProperties = /* @__PURE__ */ defineFactory(
  "stripExtraProperties(rules, { deep }?)",
  2,
  <const R extends Rules>(rules: R, options?: { readonly deep?: boolean | undefined }): StrippingRule<R> => {
    ensure(
      options === undefined || (hasPlainPrototype(options) && Object.entries(options).every(isOption)),
      "Write stripExtraProperties(rules) or stripExtraProperties(rules, { deep: true }); put several rules in [ ]",
    );
    return defineCombinator({
      code: "stripExtraProperties",
      children: [{ rules, objects: options?.deep ? deeply : shallow }],
      build,
      jsonSchema: ([schema]) => schema,
      meta: { transforms: true },
    });
  },
);
