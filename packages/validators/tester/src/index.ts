import { checkedMessage, defineFactory, defineValidator, ensure, kindOf, mistakeAt } from "@inv/protocol";
import type { Context, Loose, Message, UserFunction, Validator } from "@inv/protocol";

/** An error or an outcome is truthy, so it would pass the very value that it was meant to refuse. */
function verdictOf(result: Loose, value: unknown, context: Context): unknown {
  if (result === value) return !!result;
  if (typeof result !== "object") return result;
  if (typeof result?.then === "function") {
    return Promise.resolve(result).then((settled) => verdictOf(settled, value, context));
  }
  const kind = kindOf(result);
  if (kind === "error" || kind === "result") {
    mistakeAt(
      context.path,
      "The predicate of tester returned an error or a result; use it as a rule, without tester()",
    );
  }
  return result;
}

function testFor(predicate: UserFunction): UserFunction {
  const test = (value: unknown, context: Context): unknown => verdictOf(predicate(value, context), value, context);
  // An async run knows the calls of rules written inline by their function.
  test.wraps = predicate;
  return test;
}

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
