import { readOptions } from "@inv/core";
import { InvariantError } from "@inv/outcome";
import { validationResult, type Infer, type Options, type Rules, type Settings } from "@inv/protocol";
import { abridge } from "./outline/abridge.js";
import { outline } from "./outline/outline.js";
import { reportOn, type RootReport } from "./report.js";
import { trace, type Trace } from "./trace/trace.js";

export type { CheckStatus } from "./entry.js";
export type { CheckReport, RootReport } from "./report.js";

const reportFor = ({ root, result }: Trace, { messages }: Settings): RootReport =>
  reportOn(abridge(outline(root, messages)), result);

/**
 * Reports which rules hold, which do not, and which were never reached. The rules run even on a missing value.
 * @example console.log(check(canBeDrained, queue))
 */
export function check(rules: Rules, value: unknown, options?: Options): RootReport;
export function check(rules: Rules, value: unknown, options?: Options, ...surplus: unknown[]): RootReport {
  const settings = readOptions(options, surplus.length);
  return reportFor(trace(rules, value, settings), settings);
}

/**
 * The verdict of `check`, without the report.
 * @example if (checkBool(canBeDrained, queue)) drain(queue)
 */
export function checkBool(rules: Rules, value: unknown, options?: Options): boolean;
export function checkBool(rules: Rules, value: unknown, options?: Options, ...surplus: unknown[]): boolean {
  return trace(rules, value, readOptions(options, surplus.length)).result.ok;
}

/**
 * Returns the output, or throws an `InvariantError` with the report's text as its message and the report as `report`.
 * @example checkThrow(canBeDrained, queue)
 */
export function checkThrow<const R extends Rules>(rules: R, value: unknown, options?: Options): Infer<R>;
export function checkThrow(rules: Rules, value: unknown, options?: Options, ...surplus: unknown[]): unknown {
  const settings = readOptions(options, surplus.length);
  const traced = trace(rules, value, settings);
  if (traced.result.ok) return traced.result.value;
  const report = reportFor(traced, settings);
  const outcome = validationResult({ errors: report.errors });
  const error = new InvariantError(report.title, outcome, { message: String(report), entryPoint: checkThrow });
  throw Object.defineProperty(error, "report", { value: report });
}
