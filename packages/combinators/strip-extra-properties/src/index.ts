import { defineCombinator, defineFactory, ensure, hasPlainPrototype, objectMode, sameValue } from "@inv/protocol";
import type { Combinator, Infer, Rules } from "@inv/protocol";

/** What `stripExtraProperties` makes. */
export interface StrippingRule<R> extends Combinator<{ branches: [R]; output: Infer<R> }> {
  /** For types only. */
  readonly "~rewrap"?: Restrip;
}

interface Restrip {
  readonly rules: unknown;
  readonly wrapped: StrippingRule<this["rules"]>;
}

const shallow = /* @__PURE__ */ objectMode({ extra: "strip" });
const deeply = /* @__PURE__ */ objectMode({ extra: "strip", extraBelow: "strip" });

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
      build: sameValue,
      jsonSchema: ([schema]) => schema,
      meta: { transforms: true },
    });
  },
);
