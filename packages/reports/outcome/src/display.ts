import {
  copyData,
  ensure,
  isValidationError,
  writeProperty,
  type ValidationError,
  type ValidationErrorJson,
} from "@inv/protocol";
import { ensureOutcome, type DetailsWithInfo, type FailureInfo, type Outcome } from "./outcome.js";

/** The failures of an outcome, by place. A part that would be empty is left out. */
export interface DisplayedFailures {
  /** By path, with dots between its segments. */
  paths?: Record<string, FailureInfo[]>;
  errorsWithoutPath?: FailureInfo[];
}

/** An outcome as plain data. `warnings` is there only if there are some. */
export type DisplayedOutcome =
  | { status: "SUCCESS"; info?: undefined; warnings?: DisplayedFailures }
  | { status: "FAIL"; info: DisplayedFailures; warnings?: DisplayedFailures };

interface TryResult {
  readonly ok: boolean;
  readonly errors?: readonly ValidationError[] | undefined;
  readonly warnings?: readonly ValidationError[] | undefined;
}

const NOT_A_COPY = "display() needs the result itself, with its errors, and not a copy of it as JSON";

function errorsOf(source: Outcome | TryResult): readonly ValidationError[] {
  const { ok, errors } = (source ?? {}) as Partial<TryResult>;
  if (ok === true) return [];
  if (ok !== false) return ensureOutcome(source, "display() needs a tryValidate result or an outcome").errors;
  ensure(Array.isArray(errors) && errors.length && errors.every(isValidationError), NOT_A_COPY);
  return errors;
}

function entryFor({ details, subErrors }: ValidationError, json: ValidationErrorJson): FailureInfo {
  const { message, omitted } = json;
  const entry = { message, ...copyData((details as DetailsWithInfo).info) };
  // "Must satisfy at least one of:" says nothing without them.
  return subErrors?.length
    ? { ...entry, subErrors: byPlace(subErrors, json.subErrors), ...(omitted && { omitted }) }
    : entry;
}

/** Messages and paths come from each error's JSON, whose size is bounded. */
export function byPlace(
  errors: readonly ValidationError[],
  shown: readonly ValidationErrorJson[] = errors.map((error) => error.toJSON()),
): DisplayedFailures {
  const failures: DisplayedFailures = {};
  const paths: Record<string, FailureInfo[]> = {};
  const errorsWithoutPath: FailureInfo[] = [];
  for (const [index, json] of shown.entries()) {
    const key = json.path.join(".");
    const entry = entryFor(errors[index]!, json);
    if (!json.path.length) errorsWithoutPath.push(entry);
    else if (Object.hasOwn(paths, key)) paths[key]!.push(entry);
    else writeProperty(paths, key, [entry]);
  }
  if (errorsWithoutPath.length < shown.length) failures.paths = paths;
  if (errorsWithoutPath.length) failures.errorsWithoutPath = errorsWithoutPath;
  return failures;
}

/**
 * Turns an outcome or a `tryValidate` result into fresh plain data, with the failures grouped by path.
 * @example display(path("age", fail({ message: "Must be 18" }))).info.paths // { age: [{ message: "Must be 18" }] }
 */
export function display(source: Outcome | TryResult): DisplayedOutcome {
  const errors = errorsOf(source);
  const shown: DisplayedOutcome = errors.length ? { status: "FAIL", info: byPlace(errors) } : { status: "SUCCESS" };
  const { warnings = [] } = source;
  ensure(Array.isArray(warnings) && warnings.every(isValidationError), NOT_A_COPY);
  return warnings.length ? { ...shown, warnings: byPlace(warnings) } : shown;
}
