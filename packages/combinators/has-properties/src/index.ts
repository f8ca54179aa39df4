import { defineCombinator, defineFactory, ensure, hasPlainPrototype, kindOf } from "@inv/protocol";
import { passesQuickly, readProperty } from "@inv/protocol";
import type { Build, Combinator, InferInput, RuleObject } from "@inv/protocol";
import { schemaFor } from "./schema-for.js";

type Key = string | symbol;

const build: Build = (plan) => {
  const { children, rule } = plan;
  const keys = rule.children.map(({ part }) => part as Key);
  // Whether an array passes depends on the rules that were prepared, so the schema belongs to the plan.
  Object.assign(plan, { rule: { ...rule, jsonSchema: schemaFor(keys, children) } });
  return (value, scope) => {
    if (Object(value) !== value) return scope.fail(rule, value);
    const inner = scope.enter(value);
    for (let index = 0; index < keys.length; index++) {
      const item = readProperty(value, (inner.key = keys[index]!));
      if (!passesQuickly(children[index]!.quickTest, item)) children[index]!.run(item, inner);
    }
    return value;
  };
};

/**
 * Checks the declared properties of any object or function, own or inherited, and keeps the value itself.
 * @example validateValue(input, [isInstanceOf(URL), hasProperties({ protocol: equals("https:") })])
 */
export const hasProperties = /* @__PURE__ */ defineFactory(
  "hasProperties({ key: rules, ... })",
  1,
  <const Properties extends RuleObject>(
    properties: Properties,
  ): Combinator<{ is: NonNullable<InferInput<Properties>> }> => {
    ensure(
      hasPlainPrototype(properties) && !kindOf(properties),
      "hasProperties({ key: rules, ... }) needs an object literal; put other rules beside it, in [ ]",
    );
    const keys = [...Object.keys(properties), ...Object.getOwnPropertySymbols(properties)];
    return defineCombinator({
      code: "hasProperties",
      message: "Must be an object or a function",
      typeCheck: true,
      children: keys.map((part) => ({ rules: properties[part]!, part })),
      build,
      independent: true,
      meta: { transforms: false, keys },
    });
  },
);
