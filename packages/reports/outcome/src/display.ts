import { copyData, ensure, isValidationError, segmentName, writeProperty, type ValidationError } from "@inv/protocol";
import { ensureOutcome, type DetailsWithInfo, type FailureInfo, type Outcome } from "./outcome.js";

/** The failures of an outcome, by place. A part that would be empty is left out. */
export interface DisplayedFailures {
  /** By path, with dots between its segments. */
  paths?: Record<string, FailureInfo[]>;
  errorsWithoutPath?: FailureInfo[];
}

/** An outcome as plain data. */
export type DisplayedOutcome = { status: "SUCCESS"; info?: undefined } | { status: "FAIL"; info: DisplayedFailures };

interface TryResult {
  readonly ok: boolean;
  readonly errors?: readonly ValidationError[] | undefined;
}

function errorsOf(source: Outcome | TryResult): readonly ValidationError[] {
  const { ok, errors } = (source ?? {}) as Partial<TryResult>;
  if (ok === true) return [];
  if (ok !== false) return ensureOutcome(source, "display() needs a tryValidate result or an outcome").errors;
  ensure(
    Array.isArray(errors) && errors.length && errors.every(isValidationError),
    "display() needs the result itself, with its errors, and not a copy of it as JSON",
  );
  return errors;
}

function entryFor({ message, details, subErrors }: ValidationError): FailureInfo {
  const entry = { message, ...copyData((details as DetailsWithInfo).info) };
  // "Must satisfy at least one of:" says nothing without them.
  return subErrors?.length ? { ...entry, subErrors: byPlace(subErrors) } : entry;
}

export function byPlace(errors: readonly ValidationError[]): DisplayedFailures {
  const failures: DisplayedFailures = {};
  const paths: Record<string, FailureInfo[]> = {};
  const errorsWithoutPath: FailureInfo[] = [];
  for (const error of errors) {
    const key = error.path.map(segmentName).join(".");
    if (!error.path.length) errorsWithoutPath.push(entryFor(error));
    else if (Object.hasOwn(paths, key)) paths[key]!.push(entryFor(error));
    else writeProperty(paths, key, [entryFor(error)]);
  }
  if (errorsWithoutPath.length < errors.length) failures.paths = paths;
  if (errorsWithoutPath.length) failures.errorsWithoutPath = errorsWithoutPath;
  return failures;
}

/**
 * Turns an outcome or a `tryValidate` result into fresh plain data, with the failures grouped by path.
 * @example display(path("age", fail({ message: "Must be 18" }))).info.paths // { age: [{ message: "Must be 18" }] }
 */
export function display(source: Outcome | TryResult): DisplayedOutcome {
  const errors = errorsOf(source);
  return errors.length ? { status: "FAIL", info: byPlace(errors) } : { status: "SUCCESS" };
}
