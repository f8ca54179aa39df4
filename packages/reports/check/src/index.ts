import { readOptions, translate } from "@inv/core";
import { InvariantError } from "@inv/outcome";
import { validationResult, type Infer, type Options, type Rules, type Settings } from "@inv/protocol";
import { Outliner } from "./outline.js";
import { reportOn, type RootReport } from "./report.js";
import { trace, type Frame } from "./trace.js";

export type { CheckStatus } from "./outline.js";
export type { CheckReport, RootReport } from "./report.js";

const reportFor = (root: Frame, { messages }: Settings): RootReport =>
  reportOn(new Outliner(messages).list(root), translate([...root.errors], messages));

/**
 * Reports which rules hold, which do not, and which were never reached. The rules run even on a missing value.
 * @example console.log(check(canBeDrained, queue))
 */
export function check(rules: Rules, value: unknown, options?: Options): RootReport;
export function check(rules: Rules, value: unknown, options?: Options, ...surplus: unknown[]): RootReport {
  const settings = readOptions(options, surplus.length);
  return reportFor(trace(rules, value, settings).root, settings);
}

/**
 * The verdict of `check`, without the report.
 * @example if (checkBool(canBeDrained, queue)) drain(queue)
 */
export function checkBool(rules: Rules, value: unknown, options?: Options): boolean;
export function checkBool(rules: Rules, value: unknown, options?: Options, ...surplus: unknown[]): boolean {
  return !trace(rules, value, readOptions(options, surplus.length)).root.errors.length;
}

/**
 * Returns the output, or throws an `InvariantError` with the report's text as its message and the report as `report`.
 * @example checkThrow(canBeDrained, queue)
 */
export function checkThrow<const R extends Rules>(rules: R, value: unknown, options?: Options): Infer<R>;
export function checkThrow(rules: Rules, value: unknown, options?: Options, ...surplus: unknown[]): unknown {
  const settings = readOptions(options, surplus.length);
  const { root, output } = trace(rules, value, settings);
  if (!root.errors.length) return output;
  const report = reportFor(root, settings);
  const outcome = validationResult({ errors: report.errors });
  const error = new InvariantError(report.title, outcome, { message: String(report), entryPoint: checkThrow });
  throw Object.defineProperty(error, "report", { value: report });
}
