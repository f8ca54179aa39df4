import { readOptions, watchRules, type PreparedValidator, type Result } from "@inv/core";
import { isRuleError, kindOf, refuseSpread, type Loose, type Rules, type Settings } from "@inv/protocol";
import { readAsyncOptions, type AsyncOptions, type AsyncSettings } from "./options.js";
import { Passes } from "./frames/passes.js";
import { Run } from "./run.js";
import { prepareUnits, type Unit } from "./unit.js";

/** Under this key, a compiled validator offers to compile another plan. */
const COMPILE = /* @__PURE__ */ Symbol.for("inv.compile");

interface Prepared {
  readonly rules: Rules;
  readonly validator?: PreparedValidator;
  unit: Unit;
  /** What a call with no options runs with. */
  readonly defaults: AsyncSettings;
  /** Unset for a validator, whose rules are read once. */
  readonly isUnchanged?: () => boolean;
  isKept: boolean;
}

/** `null` marks rules that have been seen once. Only those that come again are worth watching. */
const kept = /* @__PURE__ */ new WeakMap<object, Prepared | null>();

const isValidator = (rules: unknown): rules is PreparedValidator =>
  kindOf(rules) === "combinator" &&
  typeof (rules as PreparedValidator).try === "function" &&
  "rules" in (rules as object);

const defaultsFrom = (base?: Settings): AsyncSettings => readAsyncOptions(undefined, 0, base);

function preparedFor(rules: Loose): Prepared {
  const known = kept.get(rules);
  if (known && (known.isUnchanged?.() ?? true)) return known;
  let prepared: Prepared;
  if (isValidator(rules)) {
    refuseSpread(rules);
    const unit = prepareUnits(rules.rules, { isKept: true, compile: (rules as Loose)[COMPILE] });
    prepared = {
      rules: rules.rules,
      validator: rules,
      unit,
      defaults: defaultsFrom(readOptions(rules.options)),
      isKept: true,
    };
  } else {
    // Preparing comes first, since it is what finds mistakes.
    const unit = prepareUnits(rules, { isKept: known !== undefined });
    const isUnchanged = known === undefined ? undefined : watchRules(rules);
    prepared = {
      rules,
      unit,
      defaults: defaultsFrom(),
      isUnchanged: isUnchanged ?? (() => false),
      isKept: known !== undefined,
    };
  }
  if (Object(rules) === rules) kept.set(rules, prepared.isKept ? prepared : null);
  return prepared;
}

/** Validates, and makes a promise only if there is something to wait for. */
export function startRun(
  value: unknown,
  rules: Rules,
  options: AsyncOptions | undefined,
  surplus: number,
): Result<unknown> | Promise<Result<unknown>> {
  const prepared = preparedFor(rules);
  const read =
    options === undefined && !surplus
      ? prepared.defaults
      : readAsyncOptions(options, surplus, prepared.defaults.settings);
  const { signal } = read;
  if (signal?.aborted) throw signal.reason;
  const { validator, unit } = prepared;
  if (validator && unit.isPure && !unit.waits) {
    try {
      return validator.try(value, options && read.settings);
    } catch (thrown) {
      // A function that passed for pure has returned a promise, or there is a mistake that will be found again.
      if (!isRuleError(thrown)) throw thrown;
      unit.waits = true;
    }
  }
  const run = new Run(read.settings, signal);
  const result = unit.waits ? undefined : run.attemptWhole(unit, value);
  if (signal?.aborted) throw signal.reason;
  return result ?? runInFrames(run, prepared, value, read);
}

function runInFrames(
  run: Run,
  prepared: Prepared,
  value: unknown,
  { signal, concurrency }: AsyncSettings,
): Result<unknown> | Promise<Result<unknown>> {
  const avoidQuickTests = (): void => {
    if (!run.hasWaitingTest || !prepared.isKept) return;
    prepared.isKept = false;
    prepared.unit = prepareUnits(prepared.rules, { isKept: false });
  };
  const result = (): Result<unknown> => {
    avoidQuickTests();
    if (signal?.aborted) throw signal.reason;
    return passes.result();
  };
  let settle: (() => void) | undefined;
  const end = (): void => {
    passes.close();
    signal?.removeEventListener("abort", end);
    settle?.();
  };
  avoidQuickTests();
  const passes = new Passes(run, prepared.unit, value, concurrency, end);
  signal?.addEventListener("abort", end);
  passes.start();
  if (passes.isDone || signal?.aborted) return result();
  return new Promise<void>((resolve) => (settle = resolve)).then(result);
}
