import { acceptThrown, judge, type Scope } from "@inv/protocol";
import type { Draft } from "../prepare/make-plan.js";

export function validatorStep(this: Draft, value: unknown, scope: Scope): unknown {
  const { rule } = this;
  try {
    const { test, impure } = rule;
    return judge(
      rule,
      impure ? scope.call(test, value) : scope.settings.call ? scope.call(test, value, "test") : test(value, scope),
      value,
      scope,
    );
  } catch (thrown) {
    return acceptThrown(thrown, value, scope);
  }
}

export function functionStep(this: Draft, value: unknown, scope: Scope): unknown {
  try {
    return scope.accept(scope.call(this.rule, value), value);
  } catch (thrown) {
    return acceptThrown(thrown, value, scope);
  }
}
