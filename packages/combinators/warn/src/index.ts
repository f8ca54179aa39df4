import { attempt, defineCombinator, defineFactory } from "@inv/protocol";
import type { Build, Combinator, Rules } from "@inv/protocol";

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
export const warn = /* @__PURE__ */ defineFactory("warn(rules)", 1, (rules: Rules): Combinator<{ is: unknown }> =>
  defineCombinator({
    version: 2,
    code: "warn",
    children: [{ rules }],
    build,
    jsonSchema: true,
    meta: { transforms: false },
  }),
);
