import { prepare, type Result } from "@inv/core";
import { KIND, sameValue } from "@inv/protocol";
import type { JsonSchema, Plan, Rule, Rules, ValidationError } from "@inv/protocol";

/**
 * Whether a value failed, and the message of its first failure. The message is `""` on a pass.
 * @example const { error, message }: Verdict = combine(required, isString)(input)
 */
export interface Verdict {
  error: boolean;
  message: string;
  /** The warnings of the rules, only if there are some. */
  warnings?: ValidationError[];
}

/**
 * A function of a value that can also stand where its rules could.
 * @example const name: Combined<[typeof required]> = combine(required)
 */
export interface Combined<R, Result = Verdict> extends Rule<{ branches: [R] }> {
  (value: unknown): Result;
}

export const verdictOn = ({ ok, errors, warnings }: Result<unknown>): Verdict => ({
  error: !ok,
  message: errors?.[0]!.message ?? "",
  ...(warnings && { warnings }),
});

/** A plan whose warnings are passed on, and in which rules that stand in several places are prepared once. */
export const planOf = (rules: Rules): Plan => prepare(rules, undefined, { shares: true, version: 2 });

/** Makes a function a marker for `rules`. As a plain function rule, its result would replace the value. */
export const standingFor = (rules: Rules, code: string, fn: (value: unknown) => unknown): never =>
  Object.assign(fn, {
    version: 1,
    code,
    children: [{ rules }],
    build: sameValue,
    jsonSchema: ([schema]: JsonSchema[]) => schema,
    [KIND]: "combinator",
  }) as never;
