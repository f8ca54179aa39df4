import { attempt, type PathSegment, type Plan, type Scope, type ValidationError } from "@inv/protocol";

/** Where a value differs from what was sent. Only the places that lead to a difference have one. */
export interface Sent {
  /** The index that each item was sent with. */
  indexes?: PathSegment[];
  parts?: Map<PathSegment, Sent>;
  /** It has failed already, for having several values. */
  isRepeated?: boolean;
}

/** The error with the indexes that were sent, or nothing if its field has failed already. */
function asSent(error: ValidationError, root: Sent, start: number): ValidationError[] {
  const path = [...error.path];
  let sent: Sent | undefined = root;
  for (let at = start; sent && at < path.length; at++) {
    const segment = path[at]!;
    if (typeof segment === "object") continue;
    if (typeof segment === "number") path[at] = sent.indexes?.[segment] ?? segment;
    sent = sent.parts?.get(segment);
    if (sent?.isRepeated) return [];
  }
  return [error.with({ path, subErrors: error.subErrors?.flatMap((below) => asSent(below, root, start)) })];
}

/** Runs rules on what was read, and reports their errors and warnings under the names that were sent. */
export function runAsSent(rules: Plan, value: unknown, sent: Sent, scope: Scope): unknown {
  // An engine that knows no warnings has no `isolate`.
  const fork = scope.isolate?.() ?? scope.fork();
  const output = attempt(rules, value, fork);
  const start = scope.path.length;
  for (const warning of fork.warnings ?? []) for (const moved of asSent(warning, sent, start)) scope.warn(moved);
  for (const error of fork.errors) for (const moved of asSent(error, sent, start)) scope.report(moved);
  return output;
}
