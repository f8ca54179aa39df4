import { hasPlainPrototype, isValidationError, kindOf, mistakeAt, refusePromise } from "@inv/protocol";
import type { Loose, PathSegment, Scope, ValidationError } from "@inv/protocol";
import { FROM_VALIDATEM } from "../prepare/why-not-a-rule.js";

/** The meaning of what a function rule returns. */
export function acceptResult(result: Loose, value: unknown, scope: Scope): unknown {
  const refuse = (what: string): never => mistakeAt(scope.path, `A function returned ${what}`);
  if (typeof result === "boolean")
    refuse("a boolean, which could be a verdict or a new value; wrap it in tester() or transform()");
  if (result === undefined || result === value) return value;
  if (Object(result) !== result) return result;
  const kind = kindOf(result);
  if (kind === "error" || (kind === "result" && (result.version === 1 || result.version === 2))) {
    for (const warning of result.warnings ?? []) scope.warn(placed(warning, scope.path, value));
    for (const error of result.errors ?? [result]) scope.report(placed(error, scope.path, value));
    return "newValue" in result ? result.newValue : value;
  }
  if (kind === "result") refuse(`a result of version ${result.version}; upgrade @inv/core`);
  if (kind === "refusal") refuse("a refusal, which is for defineTransform; return a ValidationError");
  if (kind) refuse("a marker; if it makes a rule, call the factory and put that rule in the list");
  if (looksLikeRules(result) && !looksLikeRules(value))
    refuse("rules or a schema; for recursion write lazy(() => rules), and otherwise put them in the list");
  const isList = Array.isArray(result);
  // Data can hold those keys too, so a copy of it is no mistake. A list is what a factory that was not called returns.
  if (
    isList
      ? result.some((item) => isOfValidatem(item) && typeof item.callback === "function")
      : isOfValidatem(result) && !isOfValidatem(value)
  ) {
    mistakeAt(scope.path, FROM_VALIDATEM);
  }
  if (isList ? listsErrors(result, value) : isError(result)) {
    refuse("an Error or a list of errors; return a ValidationError, or validationResult({ errors })");
  }
  return refusePromise(result, value, scope);
}

function isRule(thing: unknown): boolean {
  const kind = kindOf(Array.isArray(thing) ? thing[0] : thing);
  return kind === "validator" || kind === "combinator";
}

const looksLikeRules = (thing: Loose): boolean =>
  thing?.["~standard"]?.version === 1 ||
  ((Array.isArray(thing) || hasPlainPrototype(thing)) && Object.values(thing).some(isRule));

const isOfValidatem = (thing: Loose): boolean => thing?.___validatem_isValidationError || thing?.___validatem_isSpecial;

/** Native errors that the value or one of its lists already held are data. */
function listsErrors(list: unknown[], value: unknown): boolean {
  let given: Set<unknown> | undefined;
  return list.some(
    (item) =>
      isValidationError(item) || (isError(item) && !(given ??= new Set(Object.values(Object(value)).flat())).has(item)),
  );
}

const isError = (value: unknown): boolean =>
  value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";

/** A copy with the whole path, since a rule may use one constant error in many places. */
const placed = (error: ValidationError, base: readonly PathSegment[], value: unknown): ValidationError =>
  error.with({
    value: error.path.reduce((part: Loose, key) => (typeof key === "object" ? part : part?.[key]), value),
    ...error.details,
    path: [...base, ...error.path],
    subErrors: error.subErrors?.map((subError) => placed(subError, base, value)),
  });
