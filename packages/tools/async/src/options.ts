import { readOptions } from "@inv/core";
import { ensure, hasPlainPrototype, type Options, type Settings } from "@inv/protocol";

/** The part of an `AbortSignal` that a run uses, so that neither the DOM's types nor Node's are needed. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The core's options, and two for waiting. */
export interface AsyncOptions extends Options {
  /** Ends the run, which rejects with `signal.reason`. */
  readonly signal?: AbortSignalLike | undefined;
  /** How many promises one run waits for at a time: a whole number from 1, or `Infinity`. The default is 64. */
  readonly concurrency?: number | undefined;
}

export interface AsyncSettings {
  readonly settings: Settings;
  readonly signal: AbortSignalLike | undefined;
  readonly concurrency: number;
}

/** Enough for a form's fields to overlap, while a long array cannot open a connection for each item. */
const DEFAULT_CONCURRENCY = 64;

const NAMES: readonly string[] = ["data", "messages", "maxErrors", "maxDepth", "onWarning", "signal", "concurrency"];

/** Checks a caller's options, as `readOptions` does. */
export function readAsyncOptions(options: AsyncOptions | undefined, surplus: number, base?: Settings): AsyncSettings {
  if (options === undefined && !surplus) {
    return { settings: readOptions(undefined, 0, base), signal: undefined, concurrency: DEFAULT_CONCURRENCY };
  }
  ensure(
    !surplus &&
      hasPlainPrototype(options) &&
      Object.keys(options).every((name) => NAMES.includes(name) || options[name] === undefined),
    "Options must be one object of data, messages, maxErrors, maxDepth, onWarning, signal and concurrency; put several rules in [ ]",
  );
  const { signal, concurrency = DEFAULT_CONCURRENCY, ...rest } = options as AsyncOptions;
  ensure(
    signal === undefined || typeof signal?.addEventListener === "function",
    "options.signal must be an AbortSignal, such as controller.signal",
  );
  ensure(
    concurrency === Infinity || (Number.isInteger(concurrency) && concurrency >= 1),
    "options.concurrency must be a whole number from 1, or Infinity",
  );
  return { settings: readOptions(rest, 0, base), signal, concurrency };
}
