import { attempt, defineCombinator, defineFactory } from "@inv/protocol";
import type { Build, Combinator, Offers, Rules, Takes } from "@inv/protocol";

/** What a `pipe` offers is passed on to the rules. Outside one, `In` is `never` or `unknown`, and they stay untyped. */
type Passed<In> = [In] extends [never] ? never : unknown extends In ? never : Offers<In>;

/** Not an interface, which a user's declarations would have to import. */
type Warn = {
  readonly usage: string;
  <In = unknown>(rules: Rules | Passed<NoInfer<In>>): Combinator<{ is: unknown }> & Takes<In>;
};

const build: Build =
  ({ children }) =>
  (value: unknown, scope) => {
    const fork = scope.isolate();
    attempt(children[0]!, value, fork);
    for (const warning of fork.warnings ?? []) scope.warn(warning);
    for (const error of fork.errors) scope.warn(error);
    return value;
  };

/**
 * Turns the failures of the rules into warnings, and keeps the value as it was.
 * @example tryValidate(input, { password: [required, isString, warn(minLength(12))] }).warnings
 */
export const warn = /* @__PURE__ */ defineFactory("warn(rules)", 1, (rules: Rules) =>
  defineCombinator({
    version: 2,
    code: "warn",
    children: [{ rules }],
    build,
    jsonSchema: true,
    meta: { transforms: false },
  }),
) as Warn;
