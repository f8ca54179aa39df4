import { tryValidateMaybeAsync, type AsyncOptions } from "@inv/async";
import { createValidator, type PreparedValidator, type Result } from "@inv/core";
import { defineCombinator, ensure, kindOf, refuseSpread, sameValue } from "@inv/protocol";
import type { Infer, InferInput, Rule, Rules } from "@inv/protocol";
import type { StandardOptions, StandardResult } from "./spec.js";
import { toIssue, type SchemaIssue } from "./to-issue.js";

/** Options for every run. A signal belongs to one run, so give that as `libraryOptions`. */
export type StandardSchemaOptions = Omit<AsyncOptions, "signal">;

type Outcome<Output> = StandardResult<Output, SchemaIssue>;

/** A Standard Schema that is still a rule. It has no `parse` or `assert`, which tRPC would call instead. */
export interface StandardRule<R = Rules> extends Rule<{ branches: [R] }> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "inv";
    readonly validate: (value: unknown, options?: StandardOptions) => Outcome<Infer<R>> | Promise<Outcome<Infer<R>>>;
    /** For types only. */
    readonly types?: { readonly input: InferInput<R>; readonly output: Infer<R> } | undefined;
  };
}

const isValidator = (rules: Rules): rules is PreparedValidator =>
  kindOf(rules) === "combinator" && typeof (rules as PreparedValidator).try === "function";

const toOutcome = (result: Result<unknown>): Outcome<unknown> =>
  result.ok ? { value: result.value } : { issues: result.errors.map(toIssue) };

const RUN_OPTIONS = ["data", "messages", "maxErrors", "maxDepth", "onWarning", "signal", "concurrency"];

/** A framework may hand the same `libraryOptions` to `jsonSchema` too, so other keys are no mistake. */
const optionsOfARun = (given: object): AsyncOptions =>
  Object.fromEntries(Object.entries(given).filter(([name]) => RUN_OPTIONS.includes(name)));

/**
 * Makes rules, or a prepared or compiled validator, a Standard Schema. It is sync unless a rule returns a promise.
 * @example t.procedure.input(toStandardSchema([required, { name: [required, isString] }]))
 */
export function toStandardSchema<const R extends Rules>(
  rules: R,
  options?: StandardSchemaOptions,
  // Inferring `R` backwards from a framework's parameter type is "excessively deep".
): NoInfer<StandardRule<R>>;
export function toStandardSchema(rules: Rules, options?: StandardSchemaOptions, ...surplus: unknown[]): unknown {
  ensure(!surplus.length, "Write toStandardSchema(rules, options?); put rules in [ ]");
  // A run with no rules finds a mistake in the options now, not at the first request.
  void tryValidateMaybeAsync(undefined, [], options);
  if (isValidator(rules)) refuseSpread(rules);
  const validator = isValidator(rules) ? rules : createValidator(rules);

  const validate = (value: unknown, given?: StandardOptions): Outcome<unknown> | Promise<Outcome<unknown>> => {
    const own = given?.libraryOptions;
    const result = tryValidateMaybeAsync(value, validator, own ? { ...options, ...optionsOfARun(own) } : options);
    return result instanceof Promise ? result.then(toOutcome) : toOutcome(result);
  };
  const rule = defineCombinator({
    code: "toStandardSchema",
    children: [{ rules }],
    build: sameValue,
    jsonSchema: ([schema]) => schema,
  });
  return Object.assign(rule, { "~standard": { version: 1, vendor: "inv", validate } });
}
