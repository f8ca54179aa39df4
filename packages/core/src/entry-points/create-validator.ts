import { defineCombinator, RuleError, sameValue } from "@inv/protocol";
import type { Infer, JsonSchema, Loose, Options, Plan, Rule, Rules, Settings } from "@inv/protocol";
import { tryPlan, type Result } from "../run/execute.js";
import { prepare } from "../prepare/prepare.js";
import { verdictFor } from "../run/verdict.js";
import { readOptions } from "./settings.js";
import { unwrap } from "../errors/unwrap.js";
import type { Narrowed, OnlyUnknown } from "./validate-value.js";

/**
 * Rules that were prepared once. Its functions work unbound, and it is itself a rule. With no type argument it stands
 * for any validator.
 */
export interface PreparedValidator<R = Loose> extends Rule<{ branches: [R] }> {
  readonly rules: unknown extends R ? Rules : R;
  /** The options that it was made with. They do not apply where it stands as a rule among others. */
  readonly options: Options | undefined;
  /** Returns the output, or throws an `AggregateValidationError`. */
  readonly validate: (value: unknown, options?: Options) => Infer<R>;
  /** Returns `{ ok: true, value }` or `{ ok: false, errors }`. */
  readonly try: (value: unknown, options?: Options) => Result<Infer<R>>;
  /** Whether the value passes. It narrows an `unknown` value, unless the rules change its type. */
  readonly test: {
    <T>(value: T & OnlyUnknown<T>, options?: Options): value is T & OnlyUnknown<T> & Narrowed<R>;
    (value: unknown, options?: Options): boolean;
  };
}

/**
 * Prepares rules once, for many values. Options given to a call go over the ones given here.
 * @example const user = createValidator({ name: [required, isString] }); user.try(body);
 */
export function createValidator<const R extends Rules>(rules: R, options?: Options): PreparedValidator<R>;
export function createValidator(rules: Rules, options?: Options, ...surplus: unknown[]): unknown {
  const base = readOptions(options, surplus.length);
  return validatorFor(prepare(rules, undefined, { shares: true, version: 2 }), rules, options, base);
}

/** The validator around a plan of `rules`. `base` is what `readOptions` made of `options`. */
export function validatorFor(
  plan: Plan,
  rules: Rules,
  options: Options | undefined,
  base: Settings,
): PreparedValidator {
  const settingsFor = (overrides: Options | undefined, surplus: number): Settings => {
    if (surplus && typeof overrides === "number") {
      throw new RuleError(
        "An array's index was given as options; wrap the method, as in (item) => validator.try(item)",
      );
    }
    return readOptions(overrides, surplus, base);
  };
  const validate = (value: unknown, overrides?: Options, ...more: unknown[]): unknown =>
    unwrap(tryPlan(plan, value, settingsFor(overrides, more.length)), validate);
  const passes = verdictFor(plan);
  return defineCombinator({
    rules,
    options,
    validate,
    try: (value: unknown, overrides?: Options, ...more: unknown[]) =>
      tryPlan(plan, value, settingsFor(overrides, more.length)),
    test: (value: unknown, overrides?: Options, ...more: unknown[]) =>
      passes(value, settingsFor(overrides, more.length)),
    code: "createValidator",
    children: [{ rules }],
    build: sameValue,
    jsonSchema: ([schema]: JsonSchema[]) => schema,
  } as never) as never;
}
