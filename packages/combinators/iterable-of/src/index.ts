import { defineCombinator, defineFactory, eachItem, ensure, hasPlainPrototype } from "@inv/protocol";
import type { Build, Combinator, Failure, Infer, InferInput, JsonSchema, Rules } from "@inv/protocol";
import { isIterable, readItems } from "./read-items.js";

const USAGE = "iterableOf(rules, { maxItems }?)";

const buildFor =
  (limit: number): Build =>
  (plan, site) => {
    const checkItems = eachItem(plan, site);
    const read = (iterable: Iterable<unknown>): unknown[] | number => readItems(iterable, limit);
    return (value: unknown, scope) => {
      if (!isIterable(value)) return scope.fail(plan.rule, value);
      if (Array.isArray(value))
        return value.length > limit ? scope.fail(tooMany(limit), value) : checkItems(value, scope);
      // Through `call`, so that an async run gets the same items each time it comes back to this step.
      const items = scope.call(read, value);
      return typeof items === "number" ? scope.fail(tooMany(items), value) : checkItems(items, scope);
    };
  };

const tooMany = (limit: number): Failure => ({
  code: "tooManyItems",
  message: `Must have at most ${limit} item${limit === 1 ? "" : "s"}`,
  params: { limit },
});

/**
 * Reads any iterable but a string once, checks each item, and gives an array.
 * @example validateValue(rows(), iterableOf([required, isString], { maxItems: 1000 }))
 */
export const iterableOf = /* @__PURE__ */ defineFactory(
  USAGE,
  2,
  <const R extends Rules>(
    rules: R,
    options: { readonly maxItems?: number | undefined } = {},
  ): Combinator<{ becomes: Infer<R>[]; accepts: Iterable<InferInput<R>> & object }> => {
    ensure(
      hasPlainPrototype(options) && Object.keys(options).every((name) => name === "maxItems"),
      `Write ${USAGE}; put several rules in [ ]`,
    );
    const { maxItems = 1_000_000 } = options;
    ensure(
      (Number.isInteger(maxItems) && maxItems >= 0) || maxItems === Infinity,
      `${USAGE} needs a whole number, 0 or more, or Infinity`,
    );
    return defineCombinator({
      code: "iterableOf",
      message: "Must be an iterable other than a string",
      typeCheck: true,
      children: [{ rules, part: true }],
      build: buildFor(maxItems),
      independent: true,
      jsonSchema: ([items]) => ({ type: "array", items, ...(maxItems < Infinity && { maxItems }) }),
      meta: {
        transforms: true,
        removes: false,
        tidies: true,
        output: ([items]: JsonSchema[]) => ({ type: "array", items }),
      },
    });
  },
);
