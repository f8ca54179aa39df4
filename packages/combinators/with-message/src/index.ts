import { attempt, checkedMessage, continuingOuterList, defineCombinator, defineFactory, ensure } from "@inv/protocol";
import type { Combinator, Message, Offers, Plan, Rules, Step, Takes } from "@inv/protocol";

/** What a `pipe` offers is passed on to the rules. Outside one, `In` is `never` or `unknown`, and they stay untyped. */
type Passed<In> = [In] extends [never] ? never : unknown extends In ? never : Offers<In>;

/** Not an interface, which a user's declarations would have to import. */
type WithMessage = {
  readonly usage: string;
  <const R extends Rules, In = unknown>(
    message: Message,
    rules: R | Passed<NoInfer<In>>,
  ): Combinator<{ branches: [R]; continues: true }> & Takes<In>;
};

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
  (message: Message, rules: Rules) => {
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
) as WithMessage;
