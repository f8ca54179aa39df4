import { argumentRules, prepare, readOptions, tryPlan, type ArgumentDefinitions } from "@inv/core";
import type { Plan, Rules } from "@inv/protocol";
import { runTrial, trialFor } from "./trial.js";
import type { InferParameters, Outputs, Returned, Wrapper } from "./types.js";
import { readWrapping, type AnyFunction, type ValidatedOptions } from "./wrapping.js";

const planFor = (rules: Rules): Plan => prepare(rules, undefined, { shares: true, version: 2 });

/** By its tag, which holds for a function from another realm too. */
const isAsync = (fn: AnyFunction): boolean => Object.prototype.toString.call(fn) === "[object AsyncFunction]";

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";

/**
 * A function that checks its arguments, and calls `fn` with the outputs. The rules are prepared once.
 * @example export const repeat = validated([["text", required, isString], ["times", isInteger, defaultTo(2)]], (text, times) => text.repeat(times))
 */
export function validated<
  const Definitions extends ArgumentDefinitions,
  Result,
  This = unknown,
  const Returns extends Rules | undefined = undefined,
>(
  definitions: Definitions,
  fn: (this: This, ...args: Outputs<Definitions>) => Result,
  options?: ValidatedOptions<Returns>,
): Wrapper<This, InferParameters<Definitions>, Returned<Result, Returns>>;
export function validated(
  definitions: ArgumentDefinitions,
  fn: AnyFunction,
  given?: ValidatedOptions,
  ...surplus: unknown[]
): unknown {
  const plan = planFor(argumentRules(definitions)).children[0]!;
  const wrapping = readWrapping("validated", fn, given, surplus.length);
  const { returns, concludeArguments, concludeResult } = wrapping;
  const settings = readOptions(wrapping.options);
  const trial = trialFor(plan, settings);
  const resultPlan = returns === undefined ? undefined : planFor(returns);

  const outputsOf = (args: unknown[]): unknown[] =>
    concludeArguments(tryPlan<unknown[]>(plan, args, settings), wrapper);

  const checkResolved = (value: unknown): unknown =>
    concludeResult(tryPlan(resultPlan!, value, settings), checkResolved);

  const checkResult = (result: unknown): unknown =>
    isPromise(result)
      ? Promise.resolve(result).then(checkResolved)
      : concludeResult(tryPlan(resultPlan!, result, settings), wrapper);

  // Methods, since those cannot be called with `new`. An async function stays async, so it rejects where another throws.
  const wrappers = {
    plain(this: unknown, ...args: unknown[]): unknown {
      const result = fn.apply(this, (trial && runTrial(trial, args)) ?? outputsOf(args));
      return resultPlan ? checkResult(result) : result;
    },
    async waiting(this: unknown, ...args: unknown[]): Promise<unknown> {
      const result = await fn.apply(this, (trial && runTrial(trial, args)) ?? outputsOf(args));
      return resultPlan ? checkResult(result) : result;
    },
  };
  const wrapper: AnyFunction = wrapping.disguise(isAsync(fn) ? wrappers.waiting : wrappers.plain);
  return wrapper;
}
