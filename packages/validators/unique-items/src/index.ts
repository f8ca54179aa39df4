import { acceptThrown, defineCombinator, defineFactory, ensure, kindOf } from "@inv/protocol";
import type { Combinator, Failure, Message, Scope, Step, UserFunction } from "@inv/protocol";
import { findRepeat } from "./find-repeat.js";

/** What `by` gives for each item, or nothing if it failed one. Like any rule, it is spared the missing ones. */
function keysOf(items: readonly unknown[], by: UserFunction, scope: Scope): unknown[] | undefined {
  const inner = scope.enter(items);
  const keys: unknown[] = [];
  for (const [index, item] of items.entries()) {
    inner.key = index;
    try {
      keys.push(item === undefined || item === null ? item : inner.call(by, item));
    } catch (thrown) {
      acceptThrown(thrown, item, inner);
      return undefined;
    }
  }
  return keys;
}

function stepFor(marker: Failure, by: UserFunction | undefined): Step {
  const { code, customMessage } = marker;
  return (value: unknown, scope) => {
    if (!Array.isArray(value)) return scope.fail({ code, message: "Must be an array", customMessage }, value);
    const keys = by ? keysOf(value, by, scope) : value;
    const repeat = keys && findRepeat(keys);
    if (!repeat) return value;
    const message = `Must have unique items, but item ${repeat.index} repeats item ${repeat.firstIndex}`;
    return scope.fail({ code, message, customMessage, params: repeat }, value);
  };
}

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
      customMessage: message,
      children: [],
      build: ({ rule }) => stepFor(rule, by),
      jsonSchema: by ? undefined : { type: "array", uniqueItems: true },
    });
  },
);
