import { isSameSegment, segmentName, type PathSegment, type Plan, type Scope } from "@inv/protocol";

/** One run of a reference's target on one object at one position. */
export interface Visit {
  /** The position, with the errors and the warnings of the run. */
  readonly fork: Scope;
  isDone: boolean;
  output: unknown;
  /** For the rare object that stands in more places, the visits to those by their paths as text. */
  others: Map<string, Visit> | undefined;
}

const newVisit = (scope: Scope, others?: Visit["others"]): Visit => ({
  fork: scope.isolate?.() ?? scope.fork(),
  isDone: false,
  output: undefined,
  others,
});

function isAt({ fork: { path } }: Visit, here: readonly PathSegment[]): boolean {
  return path.length === here.length && path.every((segment, index) => isSameSegment(segment, here[index]!));
}

/**
 * The visit that alternatives share, so that one object at one path is checked once however many of them ask. It is a
 * new one unless an earlier one was done. No path is spelled out for an object that is met only once.
 */
export function visitTo(target: Plan, value: object, scope: Scope, shared: Map<unknown, unknown>): Visit {
  let visits = shared.get(target) as Map<object, Visit> | undefined;
  if (!visits) shared.set(target, (visits = new Map()));
  const first = visits.get(value);
  let visit;
  if (!first) visits.set(value, (visit = newVisit(scope)));
  else {
    const { path } = scope;
    const text = isAt(first, path) ? undefined : JSON.stringify(path.map(segmentName));
    const known = text === undefined ? first : first.others?.get(text);
    if (known?.isDone && (known === first || isAt(known, path))) return known;
    if (text === undefined) visits.set(value, (visit = newVisit(scope, first.others)));
    else (first.others ??= new Map()).set(text, (visit = newVisit(scope)));
  }
  return visit;
}

/** Does to `scope` what running the target there would have done. */
export function deliver({ fork, output }: Visit, scope: Scope): unknown {
  for (const warning of fork.warnings ?? []) scope.warn(warning);
  for (const error of fork.errors) scope.report(error);
  return output;
}
