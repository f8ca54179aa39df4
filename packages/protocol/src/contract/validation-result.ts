import { KIND } from "./kind.js";
import type { PathSegment } from "./path.js";
import { ensure } from "./rule-error.js";
import { isValidationError, type ValidationError } from "./validation-error.js";

/** What a function rule returns to report several errors, or a new value that would otherwise be misread. */
export interface ValidationResult<NewValue = never> {
  readonly version: number;
  readonly errors: readonly ValidationError[];
  readonly warnings?: readonly ValidationError[];
  readonly newValue?: NewValue;
  /** For types only. */
  readonly "~newValue": [NewValue];
}

const areErrors = (errors: unknown): boolean => Array.isArray(errors) && errors.every(isValidationError);

/**
 * Reports any of errors, warnings and a new value. With no `newValue` key the value stays as it is.
 * @example (value) => validationResult({ newValue: value === "yes" })
 */
export function validationResult<NewValue = never>(
  result: {
    errors?: readonly ValidationError[] | undefined;
    warnings?: readonly ValidationError[] | undefined;
    newValue?: NewValue;
  } = {},
): ValidationResult<NewValue> {
  ensure(
    typeof result === "object" &&
      result &&
      Object.keys(result).every((key) => key === "errors" || key === "warnings" || key === "newValue") &&
      areErrors(result.errors ?? []) &&
      areErrors(result.warnings ?? []),
    "Write validationResult({ errors?, warnings?, newValue? }), where errors and warnings are arrays of ValidationError",
  );
  const { warnings } = result;
  // An engine that would lose the warnings refuses the version.
  const marker = {
    version: 1,
    errors: result.errors ?? [],
    [KIND]: "result",
    ...(warnings?.length && { version: 2, warnings }),
  };
  return ("newValue" in result ? { ...marker, newValue: result.newValue } : marker) as ValidationResult<NewValue>;
}

/** Copies of errors and their sub-errors, each with the path that `move` gives for its own. */
export const moveErrors = (
  errors: readonly ValidationError[],
  move: (path: readonly PathSegment[]) => PathSegment[],
): ValidationError[] =>
  errors.map((error) =>
    error.with({ path: move(error.path), subErrors: error.subErrors && moveErrors(error.subErrors, move) }),
  );

/**
 * Copies of the errors, with segments put in front of their paths.
 * @example annotateErrors({ pathSegments: [index], errors: apply(item, rules).errors })
 */
export function annotateErrors(input: {
  pathSegments: readonly PathSegment[];
  errors: readonly ValidationError[];
}): ValidationError[] {
  ensure(
    Array.isArray(input?.pathSegments) && areErrors(input.errors),
    "Write annotateErrors({ pathSegments, errors }), with an array for each",
  );
  return moveErrors(input.errors, (path) => [...input.pathSegments, ...path]);
}
