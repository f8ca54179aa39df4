import { KIND } from "../contract/kind.js";
import { ensure, RuleError } from "../contract/rule-error.js";

/**
 * Marks a function that makes a rule, so that forgetting to call it, or giving it too many arguments, is a
 * `RuleError`. `usage` is the call as a user should write it.
 * @example export const min = defineFactory("min(limit, message?)", 2, (limit, message) => defineValidator({ ... }))
 */
export function defineFactory<Make extends (...args: never[]) => unknown>(
  usage: string,
  maxArguments: number,
  make: Make,
): Make & { readonly usage: string } {
  ensure(typeof make === "function", "Write defineFactory(usage, maxArguments, make)");
  const factory = (...args: never[]): unknown => {
    if (args.length > maxArguments) throw new RuleError(`Too many arguments; write ${usage}`);
    return make(...args);
  };
  return Object.assign(factory, { usage, [KIND]: "factory" }) as never;
}
