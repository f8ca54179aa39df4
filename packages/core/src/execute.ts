import { isHalt, type Plan, type Scope, type Settings, type ValidationError } from "@inv/protocol";
import { Position } from "./position.js";
import { translate } from "./translate.js";

export type Result<T> =
  | { readonly ok: true; readonly value: T; readonly errors?: undefined }
  | { readonly ok: false; readonly errors: ValidationError[]; readonly value?: undefined };

/** The scope at the root of a new run. */
export const openScope = (settings: Settings): Scope => new Position({ settings, depth: 0 } as Position, []);

/** Runs a plan to its end or to a limit, and returns the output. The errors are in the scope. */
export function execute(plan: Pick<Plan, "run">, value: unknown, scope: Scope): unknown {
  try {
    return plan.run(value, scope);
  } catch (thrown) {
    if (!isHalt(thrown)) throw thrown;
    scope.errors.push(thrown.error);
    return value;
  }
}

/** One whole run, with the catalogs applied to its errors. */
export function tryPlan<T>(plan: Pick<Plan, "run">, input: unknown, settings: Settings): Result<T> {
  const scope = openScope(settings);
  const value = execute(plan, input, scope) as T;
  return scope.errors.length ? { ok: false, errors: translate(scope.errors, settings.messages) } : { ok: true, value };
}

/** One whole run, for its verdict alone. */
export function passes(plan: Pick<Plan, "run">, value: unknown, settings: Settings): boolean {
  const scope = openScope(settings);
  execute(plan, value, scope);
  return !scope.errors.length;
}
