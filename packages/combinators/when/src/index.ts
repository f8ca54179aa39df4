import { allowExtraProperties } from "@inv/allow-extra-properties";
import {
  acceptThrown,
  chooseOne,
  continuingOuterList,
  defineCombinator,
  defineFactory,
  ensure,
  hasPlainPrototype,
  isClass,
  kindOf,
} from "@inv/protocol";
import type { Combinator, Rules, Select, UserFunction } from "@inv/protocol";

/** A branch adds to what other rules say of an object, so its own literals cannot know all the keys. */
function loosened(rules: Rules): Rules {
  if (Array.isArray(rules)) return rules.map(loosened);
  return hasPlainPrototype(rules) && !kindOf(rules) ? allowExtraProperties(rules as Rules) : rules;
}

const selectBy =
  (predicate: UserFunction): Select =>
  (value: unknown, scope) => {
    try {
      return scope.call(predicate, value) ? 0 : 1;
    } catch (thrown) {
      acceptThrown(thrown, value, scope);
      return -1;
    }
  };

/**
 * Runs `rules` if the predicate holds, and `otherwise` if it does not.
 * @example { company: when((_, { parent }) => parent.kind === "business", required) }
 */
export const when = /* @__PURE__ */ defineFactory(
  "when(predicate, rules, otherwise?)",
  3,
  <const R extends Rules, const Otherwise extends Rules = []>(
    predicate: UserFunction,
    rules: R,
    ...otherwise: [otherwise?: Otherwise]
  ): Combinator<{ branches: [R, Otherwise]; continues: true }> => {
    ensure(typeof predicate === "function" && !kindOf(predicate), "when(predicate, rules) needs a function first");
    ensure(!isClass(predicate), "A class is no predicate; write when((value) => value instanceof Class, rules)");
    return defineCombinator({
      code: "when",
      // An `undefined` that was written out is a misspelt import, and the core says so.
      children: [{ rules: loosened(rules) }, { rules: otherwise.length ? loosened(otherwise[0]!) : [] }],
      build: continuingOuterList(chooseOne(selectBy(predicate))),
    });
  },
);
