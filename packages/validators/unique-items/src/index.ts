import { checkedMessage, defineCombinator, defineFactory, ensure, kindOf } from "@inv/protocol";
import type { Build, Combinator, Context, Loose, Message, Takes, UserFunction } from "@inv/protocol";
import { findRepeat } from "./find-repeat.js";
import { keyReader } from "./read-keys.js";

/** What `by` is given: an item that is not missing. Where the rules before it do not tell, it is untyped. */
type ItemOf<In> = [Extract<In, readonly unknown[]>] extends [never]
  ? Loose
  : unknown extends Extract<In, readonly unknown[]>[number]
    ? Loose
    : NonNullable<Extract<In, readonly unknown[]>[number]>;

const buildWith =
  (by: UserFunction | undefined): Build =>
  ({ rule: { code, customMessage } }, site) => {
    const readKeys = by && keyReader(by, site);
    return (value: unknown, scope) => {
      if (!Array.isArray(value)) return scope.fail({ code, message: "Must be an array", customMessage }, value);
      const keys = readKeys ? readKeys(value, scope) : value;
      const repeat = keys && findRepeat(keys);
      if (!repeat) return value;
      const message = `Must have unique items, but item ${repeat.index} repeats item ${repeat.firstIndex}`;
      return scope.fail({ code, message, customMessage, params: repeat }, value);
    };
  };

/**
 * Accepts an array in which no item repeats another. It compares the items by structure, or what `by` gives for them.
 * @example validateValue(input, { tags: uniqueItems(), users: uniqueItems((user) => user.id) })
 */
export const uniqueItems = /* @__PURE__ */ defineFactory(
  "uniqueItems(by?, message?)",
  2,
  <In = Loose>(
    by?: (item: ItemOf<NoInfer<In>>, context: Context) => unknown,
    message?: Message,
  ): Combinator<{ is: readonly unknown[] }> & Takes<In> => {
    ensure(
      by === undefined || (typeof by === "function" && !kindOf(by)),
      "uniqueItems(by?, message?) needs a function such as (item) => item.id, or undefined, first",
    );
    return defineCombinator({
      code: "uniqueItems",
      message: "Must have unique items",
      customMessage: checkedMessage(message),
      children: [],
      build: buildWith(by),
      independent: true,
      meta: { types: ["array"] },
      jsonSchema: by ? undefined : { type: "array", uniqueItems: true },
    }) as never;
  },
);
