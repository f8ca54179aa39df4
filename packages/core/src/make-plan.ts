import { acceptThrown, judge, type Loose, type Plan, type Scope, type Step } from "@inv/protocol";

/** A plan while it is being made. */
export type Draft = { -readonly [Field in keyof Plan]: Loose } & {
  children: Draft[];
  keys?: PropertyKey[];
  adaptList?: (list: Draft) => void;
};

export const makePlan = (kind: Plan["kind"], rule: unknown, children: Draft[], run?: Step, sees?: unknown): Draft => ({
  kind,
  rule,
  children,
  run,
  seesMissing,
  sees,
});

function seesMissing(this: Plan): boolean {
  return !!(this.sees ?? this.children.some((child) => child.seesMissing()));
}

/** Runs a function rule or a validator. */
export function runLeaf(this: Draft, value: unknown, scope: Scope): unknown {
  const { rule } = this;
  try {
    if (this.kind === "function") return scope.accept(scope.call(rule, value), value);
    const { test } = rule;
    return judge(rule, rule.impure || scope.settings.call ? scope.call(test, value) : test(value, scope), value, scope);
  } catch (thrown) {
    return acceptThrown(thrown, value, scope);
  }
}
