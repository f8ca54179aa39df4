import { attempt, checkedMessage, continuingOuterList, defineCombinator, defineFactory, ensure } from "@inv/protocol";
import type { Combinator, Message, Plan, Rules, Step } from "@inv/protocol";

const replacingErrors =
  (customMessage: Message, plan: Pick<Plan, "run">): Step =>
  (value, scope) => {
    const fork = scope.fork();
    const output = attempt(plan, value, fork);
    const [first] = fork.errors;
    if (!first) return output;
    const typeCheck = first.details.typeCheck && first.path.length === scope.path.length;
    return scope.fail({ code: "withMessage", customMessage, typeCheck }, value);
  };

/**
 * Replaces every failure of the rules with one message, which no catalog overrides.
 * @example withMessage("Give a port from 1 to 65535", [required, isInteger, min(1), max(65535)])
 */
export const withMessage = /* @__PURE__ */ defineFactory(
  "withMessage(message, rules)",
  2,
  <const R extends Rules>(message: Message, rules: R): Combinator<{ branches: [R]; continues: true }> => {
    ensure(message !== undefined, "withMessage(message, rules) needs a message first");
    return defineCombinator({
      code: "withMessage",
      customMessage: checkedMessage(message),
      children: [{ rules }],
      build: continuingOuterList(
        ({ children }) => replacingErrors(message, children[0]!),
        (run) => replacingErrors(message, { run }),
      ),
      jsonSchema: ([schema]) => schema,
      meta: { rewords: true },
    });
  },
);
