import { readOptions, type PreparedValidator, type Result } from "@inv/core";
import { kindOf, type Rules, type Settings } from "@inv/protocol";
import type { Unit } from "./frame.js";
import { readAsyncOptions, type AsyncOptions, type AsyncSettings } from "./options.js";
import { prepareWaiting, Run } from "./run.js";
import { shortcutFor, type Shortcut } from "./shortcut.js";

interface Prepared {
  readonly unit: Unit;
  /** Set for a validator. */
  readonly base?: Settings;
  shortcut?: Shortcut;
}

const validators = /* @__PURE__ */ new WeakMap<object, Prepared>();

const isValidator = (rules: unknown): rules is PreparedValidator =>
  kindOf(rules) === "combinator" &&
  typeof (rules as PreparedValidator).try === "function" &&
  "rules" in (rules as object);

/** Only a validator is cached: a list or a literal may have been changed since the last call. */
function preparedFor(rules: Rules): Prepared {
  const known = validators.get(rules as object);
  if (known) return known;
  if (!isValidator(rules)) return { unit: prepareWaiting(rules) };
  const prepared = { unit: prepareWaiting(rules.rules), base: readOptions(rules.options) };
  validators.set(rules, prepared);
  return prepared;
}

/**
 * Validates, and makes a promise only if there is something to wait for. With `expectsSync`, a validator is first
 * tried at the speed of a sync run.
 */
export function startRun(
  value: unknown,
  rules: Rules,
  options: AsyncOptions | undefined,
  surplus: number,
  expectsSync = false,
): Result<unknown> | Promise<Result<unknown>> {
  const prepared = preparedFor(rules);
  const read = readAsyncOptions(options, surplus, prepared.base);
  if (read.signal?.aborted) throw read.signal.reason;
  if (expectsSync && prepared.base) {
    prepared.shortcut ??= shortcutFor(rules as PreparedValidator);
    const result = prepared.shortcut(value, read.settings, options !== undefined);
    if (result) return result;
  }
  return runUnit(prepared.unit, value, read);
}

function runUnit(
  unit: Unit,
  value: unknown,
  { settings, signal, concurrency }: AsyncSettings,
): Result<unknown> | Promise<Result<unknown>> {
  let settle: (() => void) | undefined;
  const end = (): void => {
    run.close();
    signal?.removeEventListener("abort", end);
    settle?.();
  };
  const result = (): Result<unknown> => {
    if (signal?.aborted) throw signal.reason;
    return run.result();
  };
  const run = new Run(unit, value, settings, concurrency, end);
  signal?.addEventListener("abort", end);
  run.start();
  if (run.isDone || signal?.aborted) return result();
  return new Promise<void>((resolve) => (settle = resolve)).then(result);
}
