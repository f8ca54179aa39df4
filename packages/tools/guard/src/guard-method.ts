import { ensureOutcome, InvariantError } from "@inv/outcome";

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** By its tag, which holds for a function from another realm too. */
const isAsync = (method: Method): boolean => Object.prototype.toString.call(method) === "[object AsyncFunction]";

function titleFor(self: unknown, name: string): string {
  const owner: unknown = (typeof self === "function" ? self : (self as object | undefined)?.constructor)?.name;
  return owner && typeof owner === "string" ? `${owner}.${name}` : name;
}

/** The method with a guard in front. An async method stays async, so it rejects where another throws. */
export function guardMethod(method: Method, guard: Method, name: string): Method {
  const demand = `The guard of ${name}() must return an outcome`;

  function call(self: unknown, args: unknown[]): unknown {
    const outcome = ensureOutcome(guard.apply(self, args), demand);
    if (outcome.errors.length) throw new InvariantError(titleFor(self, name), outcome, { entryPoint: guarded });
    return method.apply(self, args);
  }

  const guarded: Method = isAsync(method)
    ? async function (...args) {
        return call(this, args);
      }
    : function (...args) {
        return call(this, args);
      };
  return Object.defineProperties(guarded, { name: { value: method.name }, length: { value: method.length } });
}
