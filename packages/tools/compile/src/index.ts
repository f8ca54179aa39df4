import { createValidator, prepare, readOptions, validatorFor, type PreparedValidator } from "@inv/core";
import type { Options, Rules } from "@inv/protocol";
import { Compiler } from "./compiler.js";
import { generateEntryPoints } from "./entry-points.js";
import { canGenerateCode } from "./source.js";

export interface CompiledValidator<R = Rules> extends PreparedValidator<R> {
  /** `false` where generating code is forbidden. It then works as `createValidator` does. */
  readonly compiled: boolean;
}

/**
 * `createValidator` with generated code: the same outputs and errors, several times faster.
 * @example const order = compile({ id: [required, isString] }); order.try(body);
 */
export function compile<const R extends Rules>(rules: R, options?: Options): CompiledValidator<R>;
export function compile(rules: Rules, options?: Options, ...surplus: unknown[]): unknown {
  const settings = readOptions(options, surplus.length);
  if (!canGenerateCode()) return Object.assign(createValidator(rules, options), { compiled: false });
  const compiler = new Compiler(settings);
  const plan = prepare(rules, compiler.view, { shares: true });
  const general = validatorFor(plan, rules, options, settings);
  return { ...general, ...generateEntryPoints(compiler, plan, general), compiled: true };
}
