import { checkedMessage, defineCombinator, defineFactory, ensure, kindOf } from "@inv/protocol";
import type { Build, Combinator, Message, UserFunction } from "@inv/protocol";
import { findRepeat } from "./find-repeat.js";
import { keyReader } from "./read-keys.js";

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
  (by?: UserFunction, message?: Message): Combinator<{ is: readonly unknown[] }> => {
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
    });
  },
);
