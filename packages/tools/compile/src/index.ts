import { createValidator, prepare, readOptions, validatorFor, type PreparedValidator } from "@inv/core";
import type { Options, Plan, Rules } from "@inv/protocol";
import { Compiler, type Install } from "./compiler.js";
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
  const plan = prepare(rules, compiler.view, { shares: true, quick: true, version: 2 });
  const general = validatorFor(plan, rules, options, settings);
  return Object.assign(general, generateEntryPoints(compiler, plan, { ...general }), {
    compiled: true,
    // An async run has plans of its own, and asks here to have them compiled.
    [Symbol.for("inv.compile")]: (install: Install) => {
      const hosted = new Compiler(settings, install);
      return (root: Plan) => hosted.compileParts(root);
    },
  });
}
