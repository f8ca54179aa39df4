import { tryValidateMaybeAsync, type AsyncOptions } from "@inv/async";
import { argumentRules, createValidator, type ArgumentDefinitions } from "@inv/core";
import type { Infer, Rules } from "@inv/protocol";
import type { InferParameters, Outputs, Wrapper } from "./types.js";
import { readWrapping, type AnyFunction, type ValidatedOptions } from "./wrapping.js";

/**
 * As `validated`, for rules that return promises. The function that it gives is always async.
 * @example export const load = validatedAsync([["id", required, isString, tester(exists)]], (id) => fetchUser(id))
 */
export function validatedAsync<
  const Definitions extends ArgumentDefinitions,
  Result,
  This = unknown,
  const Returns extends Rules | undefined = undefined,
>(
  definitions: Definitions,
  fn: (this: This, ...args: Outputs<Definitions>) => Result,
  options?: ValidatedOptions<Returns> & AsyncOptions,
): Wrapper<
  This,
  InferParameters<Definitions>,
  Promise<[Returns] extends [undefined] ? Awaited<Result> : Infer<Returns>>
>;
export function validatedAsync(
  definitions: ArgumentDefinitions,
  fn: AnyFunction,
  given?: ValidatedOptions,
  ...surplus: unknown[]
): unknown {
  // An async run prepares a validator only once.
  const argumentRule = createValidator(argumentRules(definitions));
  const wrapping = readWrapping("validatedAsync", fn, given, surplus.length, ["signal", "concurrency"]);
  const { returns, options, concludeArguments, concludeResult } = wrapping;
  const resultRule = returns === undefined ? undefined : createValidator(returns);
  // A run of no rules reports a mistake in the options now, rather than in the first call.
  if (!(options as AsyncOptions).signal?.aborted) void tryValidateMaybeAsync(undefined, null, options);

  const { wrapper }: { wrapper: AnyFunction } = {
    async wrapper(this: unknown, ...args: unknown[]): Promise<unknown> {
      const run = tryValidateMaybeAsync(args, argumentRule, options);
      // Until something is awaited, the caller is still on the stack.
      const outputs = concludeArguments(run instanceof Promise ? await run : run, wrapper);
      const result = await fn.apply(this, outputs as unknown[]);
      return resultRule ? concludeResult(await tryValidateMaybeAsync(result, resultRule, options), wrapper) : result;
    },
  };
  return wrapping.disguise(wrapper);
}
