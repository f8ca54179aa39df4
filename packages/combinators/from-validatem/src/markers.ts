// How validatem's packages recognize one another's objects.
import { RuleError, type Loose } from "@inv/protocol";

/** An error in validatem's form. Its combinators put segments in front of `path` by assigning to it. */
export interface ForeignError {
  readonly message: string;
  readonly code?: unknown;
  path: readonly unknown[];
  /** Their paths start at this error's. */
  readonly subErrors?: readonly ForeignError[] | undefined;
}

export interface ForeignResult {
  readonly errors: readonly ForeignError[];
  /** `undefined` leaves the value as it is. */
  readonly newValue: unknown;
}

/** A mistake that is still to be told where it is. */
export class Misuse extends RuleError {}

function has(thing: Loose, flag: string, versionKey: string): boolean {
  if (!thing?.[`___validatem_${flag}`]) return false;
  const version: unknown = thing[`___validatem_${versionKey}`];
  if (version === 1) return true;
  throw new Misuse(`fromValidatem knows version 1 of validatem's markers, and met ${String(version)}; upgrade it`);
}

export const isRequired = (thing: unknown): boolean => has(thing, "isRequiredMarker", "requiredMarkerVersion");

export const isCombinator = (thing: unknown): boolean => has(thing, "isCombinator", "combinatorVersion");

export const isError = (thing: unknown): thing is ForeignError => has(thing, "isValidationError", "errorVersion");

export const isResult = (thing: unknown): thing is ForeignResult =>
  has(thing, "isValidationResult", "validationResultVersion");

export const isVirtual = (thing: unknown): thing is { name: string } =>
  has(thing, "isVirtualProperty", "virtualPropertyVersion");

export const foreignError = (message: string, code?: string): ForeignError =>
  ({ message, code, path: [], ___validatem_isValidationError: true, ___validatem_errorVersion: 1 }) as ForeignError;

export const foreignResult = (errors: readonly ForeignError[], newValue: unknown): ForeignResult =>
  ({
    errors,
    newValue,
    ___validatem_isSpecial: true,
    ___validatem_isValidationResult: true,
    ___validatem_validationResultVersion: 1,
  }) as ForeignResult;
