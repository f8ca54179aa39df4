import { defineCombinator, defineFactory, ensure, hasPlainPrototype, objectMode, sameValue } from "@inv/protocol";
import type { Combinator, Rules } from "@inv/protocol";
import { buildWithRest } from "./rest-step.js";
import type { RestRule } from "./rest-type.js";

export type { RestRule, WithRest } from "./rest-type.js";

interface AllowExtraProperties {
  readonly usage: string;
  <const R extends Rules, const Rest extends Rules>(
    rules: R,
    options: { readonly rest: Rest; readonly deep?: false | undefined },
  ): RestRule<R, Rest>;
  <const R extends Rules>(
    rules: R,
    options?: { readonly deep?: boolean | undefined; readonly rest?: never },
  ): Combinator<{ branches: [R] }>;
}

const shallow = /* @__PURE__ */ objectMode({ extra: "allow" });
const deeply = /* @__PURE__ */ objectMode({ extra: "allow", extraBelow: "allow" });

const isOption = ([name, value]: [string, unknown]): boolean =>
  name === "rest" || (name === "deep" && (value === undefined || typeof value === "boolean"));

/**
 * Lets undeclared keys through: at this level, with `deep` at every level below too, or with `rest` if they pass that.
 * @example validateValue(process.env, allowExtraProperties({ PORT: toNumber }))
 */
export const allowExtraProperties = /* @__PURE__ */ defineFactory(
  "allowExtraProperties(rules, { deep, rest }?)",
  2,
  (rules: Rules, options?: { readonly deep?: boolean; readonly rest?: Rules }) => {
    ensure(
      options === undefined || (hasPlainPrototype(options) && Object.entries(options).every(isOption)),
      "Write allowExtraProperties(rules), with { deep: true } or { rest: rules } if you like; put several rules in [ ]",
    );
    const code = "allowExtraProperties";
    const shape = { rules, objects: options?.deep ? deeply : shallow };
    // An `undefined` that was written out is a misspelt import, and the core says so.
    if (!options || !("rest" in options)) {
      return defineCombinator({ code, children: [shape], build: sameValue, jsonSchema: ([schema]) => schema });
    }
    // It reads as though it refused other keys, but as rules it would accept any.
    ensure(options.rest !== null && options.rest !== false, "A rest needs rules; for none, write the literal alone");
    ensure(!options.deep, "A rest is for one level; write allowExtraProperties(rules, { rest }) at each, without deep");
    return defineCombinator({ code, children: [shape, { rules: options.rest!, part: true }], build: buildWithRest });
  },
) as unknown as AllowExtraProperties;
