import { isSameSegment, formatPath, type Failure, type Plan, type Scope, type ValidationError } from "@inv/protocol";
import { failedOnType } from "./failed-on-type.js";
import { keepSmall } from "./keep-small.js";

/** Reports the errors of the only branch that got past its type check, or else those of all, under one heading. */
export function reportBranches(
  failures: ValidationError[][],
  branches: readonly Plan[],
  marker: Failure,
  value: unknown,
  scope: Scope,
): void {
  const here = scope.path.length;
  const near = failures.filter((errors, index) => !failedOnType(branches[index]!, errors, value, here));
  if (near.length === 1) for (const error of near[0]!) scope.report(error);
  else
    scope.fail(
      { code: marker.code, message: marker.message, typeCheck: !near.length },
      value,
      keepSmall(distinct(failures.flat())),
    );
}

/** Says each thing once, where several branches found the same fault. */
function distinct(errors: ValidationError[]): ValidationError[] {
  const seen = new Map<string, ValidationError>();
  return errors.filter((error) => {
    const text = `${error.path.length} ${formatPath(error.path.slice(-4))} ${error.message}`;
    const earlier = seen.get(text);
    if (!earlier) seen.set(text, error);
    return !earlier || !isSame(earlier, error);
  });
}

const areSame = <T>(a: readonly T[] = [], b: readonly T[] = [], same: (a: T, b: T) => boolean): boolean =>
  a.length === b.length && a.every((item, index) => same(item, b[index]!));

const isSame = (a: ValidationError, b: ValidationError): boolean =>
  a === b ||
  (a.code === b.code &&
    a.message === b.message &&
    areSame(a.path, b.path, isSameSegment) &&
    areSame(a.subErrors, b.subErrors, isSame));
