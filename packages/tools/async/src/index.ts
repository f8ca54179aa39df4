import { argumentRules, checkArgumentList, unwrap, warnOnce } from "@inv/core";
import type { ArgumentDefinition, ArgumentDefinitions, InferArguments, Result } from "@inv/core";
import { ensure, type Infer, type Rules } from "@inv/protocol";
import type { AsyncOptions } from "./options.js";
import { isNewPromise } from "./results.js";
import { startRun } from "./start-run.js";

export type { AbortSignalLike, AsyncOptions } from "./options.js";

/**
 * Resolves to the output, or rejects with an `AggregateValidationError`. Any function among the rules may return a promise.
 * @example const user = await validateValueAsync(body, { name: [required, isString, tester(isFree)] })
 */
export function validateValueAsync<const R extends Rules>(
  value: unknown,
  rules: R,
  options?: AsyncOptions,
): Promise<Infer<R>>;
export async function validateValueAsync(
  value: unknown,
  rules: Rules,
  options?: AsyncOptions,
  ...surplus: unknown[]
): Promise<unknown> {
  const output = unwrap(await startRun(value, rules, options, surplus.length), validateValueAsync);
  // Resolving with it would hand the caller whatever it holds, which nothing has checked.
  ensure(
    !isNewPromise(output, undefined),
    "The output is a promise, which a promise cannot hold; await the input first, or use tryValidateAsync",
  );
  return output;
}

/**
 * Resolves to `{ ok: true, value }` or `{ ok: false, errors }`.
 * @example const result = await tryValidateAsync(body, { name: tester(isFree) }, { signal })
 */
export function tryValidateAsync<const R extends Rules>(
  value: unknown,
  rules: R,
  options?: AsyncOptions,
): Promise<Result<Infer<R>>>;
export async function tryValidateAsync(
  value: unknown,
  rules: Rules,
  options?: AsyncOptions,
  ...surplus: unknown[]
): Promise<Result<unknown>> {
  return startRun(value, rules, options, surplus.length);
}

/** The same for definitions as an object, whose order TypeScript does not know. */
export function validateArgumentsAsync(
  args: ArrayLike<unknown>,
  definitions: { readonly [name: string]: Rules },
  options?: AsyncOptions,
): Promise<unknown[]>;
/**
 * Checks a function's arguments, and resolves to their outputs.
 * @example const [id] = await validateArgumentsAsync(arguments, [["id", required, tester(exists)]])
 */
export function validateArgumentsAsync<const Definitions extends readonly ArgumentDefinition[]>(
  args: ArrayLike<unknown>,
  definitions: Definitions,
  options?: AsyncOptions,
): Promise<InferArguments<Definitions>>;
export async function validateArgumentsAsync(
  args: ArrayLike<unknown>,
  definitions: ArgumentDefinitions,
  options?: AsyncOptions,
  ...surplus: unknown[]
): Promise<unknown> {
  checkArgumentList(args);
  // `arguments` follows the caller's assignments to its parameters, which may come while the run waits.
  const result = await startRun(Array.from(args), argumentRules(definitions), options, surplus.length);
  if (!options?.onWarning) warnOnce(result.warnings, validateArgumentsAsync);
  return unwrap(result, validateArgumentsAsync);
}

/**
 * Gives the result at once, unless a rule returns a promise. It is for adapters whose callers take either.
 * @example const result = tryValidateMaybeAsync(input, rules); return result instanceof Promise ? result.then(show) : show(result)
 */
export function tryValidateMaybeAsync<const R extends Rules>(
  value: unknown,
  rules: R,
  options?: AsyncOptions,
): Result<Infer<R>> | Promise<Result<Infer<R>>>;
export function tryValidateMaybeAsync(
  value: unknown,
  rules: Rules,
  options?: AsyncOptions,
  ...surplus: unknown[]
): Result<unknown> | Promise<Result<unknown>> {
  return startRun(value, rules, options, surplus.length);
}
