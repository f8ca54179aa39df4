import { isHalt, type Plan, type Scope, type Settings, type ValidationError } from "@inv/protocol";
import { Position } from "./position.js";
import { translate } from "../errors/translate.js";

/** `warnings` is there only if there are some. */
export type Result<T> =
  | { readonly ok: true; readonly value: T; readonly errors?: undefined; readonly warnings?: ValidationError[] }
  | {
      readonly ok: false;
      readonly errors: ValidationError[];
      readonly value?: undefined;
      readonly warnings?: ValidationError[];
    };

/** The scope at the root of a new run. A view that passes `scope.warnings` on says so with version 2. */
export function openScope(settings: Settings, version = 1): Scope {
  const scope = new Position(settings, [], 0);
  if (version > 1) scope.origin = scope;
  return scope;
}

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

/** What a run that is over comes to. It applies the catalogs, and calls `onWarning`. */
export function resultOf<T>(value: T, scope: Scope): Result<T> {
  const { errors, settings } = scope;
  const result: Result<T> = errors.length
    ? { ok: false, errors: translate(errors, settings.messages) }
    : { ok: true, value };
  const warnings = tellWarnings(scope);
  return warnings ? { ...result, warnings } : result;
}

function tellWarnings({ warnings, settings }: Scope): ValidationError[] | undefined {
  if (!warnings) return undefined;
  const { messages, onWarning } = settings;
  const translated = translate(warnings, messages);
  for (const warning of translated) onWarning?.(warning);
  return translated;
}

/** One whole run. */
export function tryPlan<T>(plan: Pick<Plan, "run">, input: unknown, settings: Settings): Result<T> {
  const scope = openScope(settings, 2);
  return resultOf(execute(plan, input, scope) as T, scope);
}

/** One whole run, for its verdict alone. */
export function passes(plan: Pick<Plan, "run">, value: unknown, settings: Settings): boolean {
  const scope = openScope(settings, 2);
  execute(plan, value, scope);
  if (settings.onWarning) tellWarnings(scope);
  return !scope.errors.length;
}
