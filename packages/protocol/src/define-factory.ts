import { KIND } from "./kind.js";
import { ensure } from "./rule-error.js";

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
  const tooMany = `Too many arguments; write ${usage}`;
  const factory = (...args: never[]): unknown => {
    ensure(args.length <= maxArguments, tooMany);
    return make(...args);
  };
  return Object.assign(factory, { usage, [KIND]: "factory" }) as never;
}
