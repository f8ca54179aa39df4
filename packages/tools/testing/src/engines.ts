import { tryValidateAsync } from "@inv/async";
import { compile } from "@inv/compile";
import { createValidator, isAggregateValidationError, prepare, readOptions, tryPlan, validateValue } from "@inv/core";
import type { PreparedValidator, Result } from "@inv/core";
import type { Options, Rules, ValidationError } from "@inv/protocol";

/** `again` is for an engine that makes two runs, where the first uses the value up. */
export type Engine = (value: unknown, again?: unknown) => Result<unknown> | Promise<Result<unknown>>;

/** The engine that the others are held to comes first. */
export function enginesFor(rule: Rules, options: Options | undefined, isAsync: boolean): [name: string, run: Engine][] {
  const runAsync: Engine = (value) => tryValidateAsync(value, rule, options);
  if (isAsync) return [["tryValidateAsync", runAsync]];
  return [
    // The bare steps call each test once, so a rule that keeps state shows it on a second run.
    ["a plain run", (value) => tryPlan(prepare(rule, undefined, { version: 2 }), value, readOptions(options))],
    ["validateValue", (value) => caught((onWarning) => validateValue(value, rule, { ...options, onWarning }))],
    ["createValidator", throughBoth(createValidator(rule, options))],
    ["compile", throughBoth(compile(rule, options))],
    ["tryValidateAsync", runAsync],
  ];
}

function caught(validate: (onWarning: Options["onWarning"]) => unknown): Result<unknown> {
  const warnings: ValidationError[] = [];
  try {
    return { ok: true, value: validate((warning) => void warnings.push(warning)), warnings };
  } catch (thrown) {
    if (isAggregateValidationError(thrown)) return { ok: false, errors: [...thrown.errors], warnings };
    throw thrown;
  }
}

/** `test` may take a shorter way than `try`. */
const throughBoth =
  (validator: PreparedValidator): Engine =>
  (value, again = value) => {
    const result = validator.try(value);
    if (validator.test(again) !== result.ok) throw new Error("Its try and its test disagree");
    return result;
  };
