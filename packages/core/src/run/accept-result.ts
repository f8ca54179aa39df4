import { isValidationError, kindOf, mistakeAt, refusePromise } from "@inv/protocol";
import type { Loose, PathSegment, Scope, ValidationError } from "@inv/protocol";

/** The meaning of what a function rule returns. */
export function acceptResult(result: Loose, value: unknown, scope: Scope): unknown {
  const refuse = (what: string): never => mistakeAt(scope.path, `A function returned ${what}`);
  if (typeof result === "boolean")
    refuse("a boolean, which could be a verdict or a new value; wrap it in tester() or transform()");
  if (result === undefined || result === value) return value;
  const kind = kindOf(result);
  if (kind === "error" || (kind === "result" && (result.version === 1 || result.version === 2))) {
    for (const warning of result.warnings ?? []) scope.warn(placed(warning, scope.path, value));
    for (const error of result.errors ?? [result]) scope.report(placed(error, scope.path, value));
    return "newValue" in result ? result.newValue : value;
  }
  if (kind === "result") refuse(`a result of version ${result.version}; upgrade @inv/core`);
  if (kind) refuse("a marker; if it makes a rule, call the factory and put that rule in the list");
  if (
    Object.prototype.toString.call(result) === "[object Error]" ||
    result instanceof Error ||
    (Array.isArray(result) && result.some(isValidationError))
  ) {
    refuse("an Error or a list of errors; return a ValidationError, or validationResult({ errors })");
  }
  return refusePromise(result, value, scope);
}

/** A copy with the whole path, since a rule may use one constant error in many places. */
const placed = (error: ValidationError, base: readonly PathSegment[], value: unknown): ValidationError =>
  error.with({
    value: error.path.reduce((part: Loose, key) => (typeof key === "object" ? part : part?.[key]), value),
    ...error.details,
    path: [...base, ...error.path],
    subErrors: error.subErrors?.map((subError) => placed(subError, base, value)),
  });
