import { checkedMessage, defineCombinator, defineFactory } from "@inv/protocol";
import type { Build, Combinator, Message } from "@inv/protocol";

const build: Build =
  ({ rule }) =>
  (value: unknown, scope) => {
    const fork = scope.fork();
    fork.fail(rule, value);
    scope.warn(fork.errors[0]!);
    return value;
  };

/**
 * Warns when the value is present.
 * @example validateOptions(arguments, { timeout: [deprecated("Use timeoutMs instead"), isNumber], timeoutMs: isNumber })
 */
export const deprecated = /* @__PURE__ */ defineFactory(
  "deprecated(message?)",
  1,
  (message?: Message): Combinator<{ is: unknown }> =>
    defineCombinator({
      version: 2,
      code: "deprecated",
      message: "Is deprecated",
      title: "Is deprecated",
      customMessage: checkedMessage(message),
      seesMissing: false,
      children: [],
      build,
      jsonSchema: { deprecated: true },
      meta: { transforms: false },
    }),
);
