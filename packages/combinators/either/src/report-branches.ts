import { formatPath, type Failure, type Plan, type Scope, type ValidationError } from "@inv/protocol";

/** Reports the errors of the only branch that got past its type check, or else those of all, under one heading. */
export function reportBranches(
  failures: ValidationError[][],
  branches: readonly Plan[],
  marker: Failure,
  value: unknown,
  scope: Scope,
): void {
  const here = scope.path.length;
  const near = failures.filter(
    (errors, index) =>
      !errors.some(
        (error) => error.details.typeCheck && error.path.length === here && !isLaterCheck(error, branches[index]!),
      ),
  );
  if (near.length === 1) for (const error of near[0]!) scope.report(error);
  else
    scope.fail(
      { code: marker.code, message: marker.message, typeCheck: !near.length },
      value,
      withinBudget(distinct(failures.flat())),
    );
}

/** In `[isString, oneOf(...)]`, a string got past the branch's type check, though `oneOf` can be one too. */
function isLaterCheck({ code }: ValidationError, branch: Plan): boolean {
  const codes = branch.children.flatMap((plan) => {
    if (plan.kind === "object") return ["isObject"];
    const isMarker = plan.kind === "validator" || plan.kind === "combinator";
    return isMarker && plan.rule.typeCheck ? [plan.rule.code] : [];
  });
  return codes.indexOf(code) > 0;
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

const areSame = <T>(a: readonly T[] = [], b: readonly T[] = [], same: (a: T, b: T) => boolean = Object.is): boolean =>
  a.length === b.length && a.every((item, index) => same(item, b[index]!));

const isSame = (a: ValidationError, b: ValidationError): boolean =>
  a === b ||
  (a.code === b.code &&
    a.message === b.message &&
    areSame(a.path, b.path) &&
    areSame(a.subErrors, b.subErrors, isSame));

const NESTED_BUDGET = 1000;
const sizes = /* @__PURE__ */ new WeakMap<ValidationError, number>();

/** How many errors stand below this one, at all levels. */
function sizeOf(error: ValidationError): number {
  if (!error.subErrors) return 0;
  if (!sizes.has(error))
    sizes.set(
      error,
      error.subErrors.reduce((sum, below) => sum + 1 + sizeOf(below), 0),
    );
  return sizes.get(error)!;
}

/**
 * In a recursive union, each branch can repeat the whole tree of the level below, which doubles it at each level.
 * So the first error with sub-errors is always kept, and further ones only while the tree is small.
 */
function withinBudget(errors: ValidationError[]): ValidationError[] {
  let total = 0;
  return errors.filter((error) => {
    const size = sizeOf(error);
    const fits = !total || !size || total + size <= NESTED_BUDGET;
    if (fits) total += size;
    return fits;
  });
}
