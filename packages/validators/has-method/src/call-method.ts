import type { Failure, Loose, Step, UserFunction } from "@inv/protocol";
import { threwMessage } from "./wording.js";

type Outcome = "missing" | "returned" | { readonly thrown: unknown };

const returned = (): Outcome => "returned";
const threw = (thrown: unknown): Outcome => ({ thrown });

function caller(name: string | symbol, args: readonly unknown[], waits: boolean): UserFunction {
  return (value): Outcome | Promise<Outcome> => {
    const method: unknown = value?.[name];
    if (typeof method !== "function") return "missing";
    try {
      const result: Loose = Reflect.apply(method, value, args);
      if (typeof result?.then !== "function") return "returned";
      // The rejection is handled even in a run that cannot wait for it.
      const settled = Promise.resolve(result).then(returned, threw);
      return waits ? settled : "returned";
    } catch (thrown) {
      return threw(thrown);
    }
  };
}

/** A step that calls the method once, and fails as `missing` says if there is none. */
export function callMethod(name: string | symbol, args: readonly unknown[], missing: Failure): Step {
  const call = caller(name, args, false);
  const callAndWait = caller(name, args, true);
  return (value: unknown, scope) => {
    const outcome = scope.call(scope.settings.call ? callAndWait : call, value) as Outcome;
    if (outcome === "returned") return value;
    if (outcome === "missing") return scope.fail(missing, value);
    const { code, customMessage } = missing;
    const message = threwMessage(name, value, outcome.thrown);
    return scope.fail({ code, message, customMessage, params: { name, threw: true } }, value);
  };
}
