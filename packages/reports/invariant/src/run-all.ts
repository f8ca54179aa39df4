import { runInOrder, type Plan, type Scope, type Step } from "@inv/protocol";

const isMissing = (value: unknown): boolean => value === undefined || value === null;

const isAtEnd = (plan: Plan): boolean => plan.kind === "validator" && !!plan.rule.atEnd;

/** The same position and errors, where rules run on a missing value or do not. */
function forcing(scope: Scope, isForced: boolean): Scope {
  if (isForced === (scope.notes?.forcedAt === scope.depth)) return scope;
  const fork = scope.fork(scope.errors);
  fork.notes = { ...scope.notes, forcedAt: isForced ? scope.depth : undefined };
  return fork;
}

/**
 * Runs a list up to its first failure, even on a missing value. A `required` in the list speaks for such a value, so
 * that `[required, (user) => user.age >= 18]` says what is wrong, and does not crash.
 */
export const runUntilFailure = (list: Plan, value: unknown, scope: Scope): unknown =>
  list.run(value, forcing(scope, isMissing(value) && !list.children.some(isAtEnd)));

/** Runs each rule of a list on the last one's output, whatever failed before. The verdict is that of `runUntilFailure`. */
export function runToTheEnd({ children }: Plan, value: unknown, scope: Scope): unknown {
  const startsMissing = isMissing(value);
  const before = scope.errors.length;
  const due: Step[] = [];
  const own = scope.fork(scope.errors);
  own.notes = { ...scope.notes, due };
  const inner = forcing(own, startsMissing && !children.some(isAtEnd));
  const skipped: Plan[] = [];
  for (const plan of children) {
    if (startsMissing && isMissing(value) && inner.notes?.forcedAt !== scope.depth && !plan.seesMissing()) {
      skipped.push(plan);
    } else value = runInOrder([plan], value, inner);
  }
  for (const step of due) step(value, scope);
  // No default came, so `required` has failed, and the rules that stood back for it have their say too.
  if (isMissing(value) && scope.errors.length > before) for (const plan of skipped) plan.run(value, forcing(own, true));
  return value;
}
