import { defineCombinator, defineFactory, ensure, hasPlainPrototype, objectMode, sameValue } from "@inv/protocol";
import type { Rules } from "@inv/protocol";
import type { Partially, PartialRule } from "./partial-type.js";

export type { Partially, PartialRule };

const shallow = /* @__PURE__ */ objectMode({ partial: true });
const deeply = /* @__PURE__ */ objectMode({ partial: "deep" });

const isOption = ([name, value]: [string, unknown]): boolean =>
  name === "deep" && (value === undefined || typeof value === "boolean");

/**
 * For PATCH bodies: an absent key passes and gets no default, while `null` still fails `required`.
 * @example validateValue(body, partial({ name: [required, isString], role: defaultTo("user") }))
 */
export const partial = /* @__PURE__ */ defineFactory(
  "partial(rules, { deep }?)",
  2,
  <const R extends Rules, Deep extends boolean = false>(
    rules: R,
    options: { readonly deep?: Deep | undefined } = {},
  ): PartialRule<R, Deep> => {
    ensure(
      hasPlainPrototype(options) && Object.entries(options).every(isOption),
      "Write partial(rules) or partial(rules, { deep: true }); put several rules in [ ]",
    );
    return defineCombinator({
      code: "partial",
      children: [{ rules, objects: options.deep ? deeply : shallow }],
      build: sameValue,
      jsonSchema: ([schema]) => schema,
    });
  },
);
