import { attempt, defineCombinator, defineFactory } from "@inv/protocol";
import type { Build, Combinator, Failure, Message, Plan, Rules } from "@inv/protocol";

const GENERAL = "Must not match the excluded rules";

/** Turns the message of a lone validator around, since `Must not be one of: 'root'` tells the reader what to mend. */
function opposite({ children: [only, second] }: Plan): string {
  if (only?.kind !== "validator" || second) return GENERAL;
  const { message } = only.rule;
  // A message that reads the value was written for one that failed.
  const text = typeof message === "string" ? message : message.length ? "" : message(undefined);
  return /^Must (be|match|equal|have|contain) /.test(text) ? `Must not${text.slice(4)}` : GENERAL;
}

const build: Build = ({ children, rule }) => {
  const excluded = children[0]!;
  const failure: Failure = { code: "not", message: () => opposite(excluded), customMessage: rule.customMessage };
  return (value: unknown, scope) => {
    const fork = scope.fork();
    attempt(excluded, value, fork);
    return fork.errors.length ? value : scope.fail(failure, value);
  };
};

/**
 * Accepts what the rules refuse, and keeps the value as it was.
 * @example validateValue(input, { login: [isString, not(oneOf(["root", "admin"]))] })
 */
export const not = /* @__PURE__ */ defineFactory(
  "not(rules, message?)",
  2,
  (rules: Rules, message?: Message): Combinator<{ is: unknown }> =>
    defineCombinator({
      code: "not",
      message: GENERAL,
      customMessage: message,
      children: [{ rules }],
      build,
      jsonSchema: ([not]) => ({ not }),
    }),
);
