import {
  isSameSegment,
  attempt,
  segmentName,
  type PathSegment,
  type Plan,
  type Scope,
  type ValidationError,
} from "@inv/protocol";

interface Outcome {
  readonly path: readonly PathSegment[];
  readonly output: unknown;
  readonly errors: readonly ValidationError[];
}

/** Where an object first stood, and for the rare object that stands in more places, those by their paths as text. */
interface Visits {
  first?: Outcome;
  others?: Map<string, Outcome>;
}

const isAt = ({ path }: Outcome, here: readonly PathSegment[]): boolean =>
  path.length === here.length && path.every((segment, index) => isSameSegment(segment, here[index]!));

function entry<Key, Value>(map: Map<Key, unknown>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

/** Checks one object at one path once, however many alternatives ask. Otherwise a recursive union takes exponential time. */
export function runShared(target: Plan, value: object, scope: Scope, shared: Map<unknown, unknown>): unknown {
  const { path } = scope;
  const visits = entry<object, Visits>(
    entry(shared, target, () => new Map<object, unknown>()),
    value,
    () => ({}),
  );
  const text = visits.first && !isAt(visits.first, path) ? JSON.stringify(path.map(segmentName)) : undefined;
  let outcome = text === undefined ? visits.first : visits.others?.get(text);
  if (!outcome || !isAt(outcome, path)) {
    const fork = scope.fork();
    outcome = { path, output: attempt(target, value, fork), errors: fork.errors };
    if (text === undefined) visits.first = outcome;
    else (visits.others ??= new Map()).set(text, outcome);
  }
  for (const error of outcome.errors) scope.report(error);
  return outcome.output;
}
