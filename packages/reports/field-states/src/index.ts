import { readOptions, translate } from "@inv/core";
import type { Options, Rules, ValidationError } from "@inv/protocol";
import type { Fields } from "./fields-type.js";
import { Outline } from "./outline.js";
import { placeErrors } from "./place-errors.js";
import { Tracer } from "./tracer.js";

export type { AnyField, Fields, FieldState } from "./fields-type.js";

/**
 * What `fieldStates` gives.
 * @example const states: FieldStates<typeof signUp> = fieldStates(model, signUp)
 */
export interface FieldStates<R> {
  readonly ok: boolean;
  /** Mirrors the rules, with a state for each leaf. Array items are `item0`, `item1` and so on. */
  readonly fields: Fields<R>;
  /** The errors that no leaf shows in full, such as one on a whole object, or a leaf's second. */
  readonly errors: ValidationError[];
}

/**
 * Gives each field of a form its value or its error, and says whether it is required. Undeclared keys are ignored.
 * @example fieldStates({ name: 7 }, { name: [required, isString] }).fields.name // { error: "Must be a string", isRequired: true }
 */
export function fieldStates<const R extends Rules>(model: unknown, rules: R, options?: Options): FieldStates<R>;
export function fieldStates(model: unknown, rules: Rules, options?: Options, ...surplus: unknown[]): unknown {
  const settings = readOptions(options, surplus.length);
  const tracer = new Tracer(rules, model, settings);
  const all = translate(tracer.errors, settings.messages);
  // The error of a limit is about the run, though it has the path of the field where that ended.
  const limit = tracer.root.ended ? [] : all.splice(-1);
  const { fields, errors } = placeErrors(new Outline(tracer).root(), all);
  return { ok: !all.length && !limit.length, fields, errors: [...errors, ...limit] };
}
