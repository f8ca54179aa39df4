import { readOptions, resultOf } from "@inv/core";
import type { Options, Rules, ValidationError } from "@inv/protocol";
import { buildFields } from "./build-fields.js";
import type { Fields } from "./fields-type.js";
import { placeMessages } from "./place-messages.js";
import { Tracer } from "./trace/tracer.js";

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
  /** Every warning, as `tryValidate` gives them. It is there only if there are some. */
  readonly warnings?: ValidationError[];
}

/**
 * Gives each field of a form its value or its error, and says whether it is required. Keys that no rule declares are ignored.
 * @example fieldStates({ name: 7 }, { name: [required, isString] }).fields.name // { error: "Must be a string", isRequired: true }
 */
export function fieldStates<const R extends Rules>(model: unknown, rules: R, options?: Options): FieldStates<R>;
export function fieldStates(model: unknown, rules: Rules, options?: Options, ...surplus: unknown[]): unknown {
  const tracer = new Tracer(rules, model, readOptions(options, surplus.length));
  const { ok, errors: all = [], warnings } = resultOf(undefined, tracer.scope);
  // The error of a limit is about the run, though it has the path of the field where that ended.
  const limit = tracer.root.ended ? [] : all.splice(-1);
  const fields = buildFields(tracer);
  const errors = [...placeMessages(fields, all, warnings ?? []), ...limit];
  return { ok, fields, errors, ...(warnings && { warnings }) };
}
