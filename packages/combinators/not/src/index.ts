import { attempt, checkedMessage, defineCombinator, defineFactory, kindOf, objectMode } from "@inv/protocol";
import type { Build, Combinator, Message, ObjectMode, Rules, ValidatorDefinition } from "@inv/protocol";

const GENERAL = "Must not match the excluded rules";

/** Turns the message of a lone validator around, since `Must not be one of: 'root'` tells the reader what to mend. */
function opposite(rules: Rules): string {
  if (Array.isArray(rules) && rules.length === 1) return opposite(rules[0]);
  if (kindOf(rules) !== "validator") return GENERAL;
  const { message, title } = rules as unknown as ValidatorDefinition;
  // A message that reads the value was written for one that failed.
  const wording = typeof message === "string" || !message.length ? message : title;
  const text = (typeof wording === "function" ? wording(undefined) : wording) ?? "";
  return /^Must (be|match|equal|have|contain) /.test(text) ? `Must not${text.slice(4)}` : GENERAL;
}

const whole = /* @__PURE__ */ objectMode({ partial: false });

/** Were the excluded rules partial too, they would match more, and `partial` would refuse what the whole rules accept. */
const objects = (outer: ObjectMode): ObjectMode => (outer.partial ? whole(outer) : outer);

const build: Build =
  ({ children, rule }) =>
  (value: unknown, scope) => {
    // What is excluded has nothing to warn of, whether it passes or not.
    const fork = scope.isolate?.() ?? scope.fork();
    // A key that was stripped is gone, so it excludes nothing.
    if (fork.notes?.join) fork.notes = { ...fork.notes, join: undefined };
    attempt(children[0]!, value, fork);
    return fork.errors.length ? value : scope.fail(rule, value);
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
      message: () => opposite(rules),
      title: () => opposite(rules),
      customMessage: checkedMessage(message),
      children: [{ rules, objects }],
      build,
      jsonSchema: ([not]) => ({ not }),
      meta: { transforms: false },
    }),
);
