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
import type { Combinator, Context, Infer, Loose, Rule, Rules, Select, Takes, UserFunction } from "@inv/protocol";

/** The predicate is asked about a missing value only if a branch refuses or fills one. */
type Asked<In, Branch> = Branch extends unknown
  ? null | undefined extends Infer<[Rule<{ is: 1 }>, Branch]>
    ? In
    : In | null | undefined
  : never;

type When = {
  readonly usage: string;
  <const R extends Rules, const Otherwise extends Rules = [], In = Loose>(
    predicate: (
      value: NoInfer<unknown extends NoInfer<In> ? Loose : Asked<In, R | Otherwise>>,
      context: Context,
    ) => unknown,
    rules: R,
    ...otherwise: [otherwise?: Otherwise]
  ): Combinator<{ branches: [R, Otherwise]; continues: true }> & Takes<In>;
};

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
  (predicate: UserFunction, rules: Rules, ...otherwise: [otherwise?: Rules]) => {
    ensure(typeof predicate === "function" && !kindOf(predicate), "when(predicate, rules) needs a function first");
    ensure(!isClass(predicate), "A class is no predicate; write when((value) => value instanceof Class, rules)");
    return defineCombinator({
      code: "when",
      // An `undefined` that was written out is a misspelt import, and the core says so.
      children: [{ rules: loosened(rules) }, { rules: otherwise.length ? loosened(otherwise[0]!) : [] }],
      build: continuingOuterList(chooseOne(selectBy(predicate))),
    });
  },
) as When;
