import { readOptions, type PreparedValidator, type Result } from "@inv/core";
import { kindOf, type Rules, type Settings } from "@inv/protocol";
import type { Unit } from "./frame.js";
import { readAsyncOptions, type AsyncOptions } from "./options.js";
import { prepareWaiting, Run } from "./run.js";

interface Prepared {
  readonly unit: Unit;
  readonly base?: Settings;
}

const validators = /* @__PURE__ */ new WeakMap<object, Prepared>();

const isValidator = (rules: unknown): rules is PreparedValidator =>
  kindOf(rules) === "combinator" &&
  typeof (rules as PreparedValidator).try === "function" &&
  "rules" in (rules as object);

/** Only a validator is cached: a list or a literal may have been changed since the last call. */
function preparedFor(rules: Rules): Prepared {
  if (!isValidator(rules)) return { unit: prepareWaiting(rules) };
  let prepared = validators.get(rules);
  if (!prepared) {
    validators.set(rules, (prepared = { unit: prepareWaiting(rules.rules), base: readOptions(rules.options) }));
  }
  return prepared;
}

/** Validates, and makes a promise only if there is something to wait for. */
export function startRun<T>(
  value: unknown,
  rules: Rules,
  options: AsyncOptions | undefined,
  surplus: number,
): Result<T> | Promise<Result<T>> {
  const { unit, base } = preparedFor(rules);
  const { settings, signal, concurrency } = readAsyncOptions(options, surplus, base);
  if (signal?.aborted) throw signal.reason;

  let settle: (() => void) | undefined;
  const end = (): void => {
    run.close();
    signal?.removeEventListener("abort", end);
    settle?.();
  };
  const result = (): Result<T> => {
    if (signal?.aborted) throw signal.reason;
    return run.result();
  };
  const run = new Run(unit, value, settings, concurrency, end);
  signal?.addEventListener("abort", end);
  run.start();
  if (run.isDone || signal?.aborted) return result();
  return new Promise<void>((resolve) => (settle = resolve)).then(result);
}
