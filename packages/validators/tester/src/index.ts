import { checkedMessage, defineFactory, defineValidator, ensure, kindOf } from "@inv/protocol";
import type { Context, Loose, Message, UserFunction, Validator } from "@inv/protocol";
import { testFor } from "./test-for.js";

/**
 * Makes a rule from a predicate. A type guard narrows the inferred type.
 * @example validateValue(input, [isNumber, tester((n) => n % 2 === 0, "Must be even")])
 */
export const tester = /* @__PURE__ */ defineFactory(
  "tester(predicate, message?)",
  2,
  <T = unknown>(
    predicate: ((value: Loose, context: Context) => value is T) | UserFunction,
    message?: Message,
  ): Validator<{ is: T }> => {
    ensure(typeof predicate === "function" && !kindOf(predicate), "tester(predicate, message?) needs a function");
    return defineValidator<{ is: T }>({
      code: "tester",
      message: "Value is not valid",
      customMessage: checkedMessage(message),
      // A message that is a demand reads well in a report, where one like "Name is taken" cannot stand beside a tick.
      title: typeof message === "string" && message.startsWith("Must ") ? undefined : "Value is valid",
      test: testFor(predicate),
      impure: true,
    }) as Validator<{ is: T }>;
  },
);
