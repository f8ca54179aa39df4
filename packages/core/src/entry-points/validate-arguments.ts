import type { Infer, Options, Rules } from "@inv/protocol";
import { checkArgumentList, planForArguments, type InferArguments } from "./argument-rules.js";
import type { ArgumentDefinition, ArgumentDefinitions } from "./signature.js";
import { tryPlan } from "../run/execute.js";
import { readOptions } from "./settings.js";
import { unwrap } from "../errors/unwrap.js";
import { warnOnce } from "../errors/warn-once.js";

/**
 * Checks a function's arguments against the rules for each name, and returns their outputs. TypeScript does not know
 * the order of keys; a list of definitions gives a typed tuple.
 * @example const [host, port] = validateArguments(arguments, { host: [required, isString], port: isInteger })
 */
export function validateArguments(
  args: ArrayLike<unknown>,
  definitions: { readonly [name: string]: Rules },
  options?: Options,
): unknown[];
/**
 * Checks a function's arguments, and returns their outputs.
 * @example const [host, port] = validateArguments(arguments, [["host", required, isString], ["port", isInteger]])
 */
export function validateArguments<const Definitions extends readonly ArgumentDefinition[]>(
  args: ArrayLike<unknown>,
  definitions: Definitions,
  options?: Options,
): InferArguments<Definitions>;
export function validateArguments(
  args: ArrayLike<unknown>,
  definitions: ArgumentDefinitions,
  options?: Options,
  ...surplus: unknown[]
): unknown {
  checkArgumentList(args);
  return outputsOf(args, definitions, options, surplus.length, validateArguments);
}

/**
 * Checks a function's only argument, named `options`, which defaults to `{}`. Returns its output.
 * @example const { retries } = validateOptions(arguments, { retries: [isInteger, defaultTo(3)] })
 */
export function validateOptions<const R extends Rules>(
  args: ArrayLike<unknown>,
  rules: R,
  options?: Options,
): unknown extends Infer<R> ? unknown : NonNullable<Infer<R>>;
export function validateOptions(
  args: ArrayLike<unknown>,
  rules: Rules,
  options?: Options,
  ...surplus: unknown[]
): unknown {
  checkArgumentList(args);
  const filled = Array.from(args);
  filled[0] ??= {};
  return outputsOf(filled, [["options", rules]], options, surplus.length, validateOptions)[0];
}

function outputsOf(
  args: ArrayLike<unknown>,
  definitions: ArgumentDefinitions,
  options: Options | undefined,
  surplus: number,
  entryPoint: (...args: never[]) => unknown,
): unknown[] {
  const plan = planForArguments(definitions);
  const settings = readOptions(options, surplus);
  const result = tryPlan<unknown[]>(plan, args, settings);
  if (result.warnings && !settings.onWarning) warnOnce(result.warnings, entryPoint);
  return unwrap(result, entryPoint);
}
