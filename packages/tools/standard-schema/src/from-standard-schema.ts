import { defineCombinator, defineFactory, ensure, mistakeAt, ValidationError } from "@inv/protocol";
import { acceptThrown, validationResult, virtualProperty } from "@inv/protocol";
import type { Combinator, Missing, Params, PathSegment, Rule, Step } from "@inv/protocol";
import { metaFor } from "./foreign-meta.js";
import type { StandardIssue, StandardResult, StandardSchema } from "./spec.js";

const CODE = "fromStandardSchema";

/** Refuses the missing values that `T` does not include. */
type Admitting<T> = Rule<{ is: unknown; refuses: Exclude<Missing, T> }>;

type ForeignEffect<Input, Output> = {
  branches: [[Admitting<Input>, Rule<{ becomes: Output; accepts: Input }>, Admitting<Output>]];
};

type TypesOf<Schema extends StandardSchema> = NonNullable<Schema["~standard"]["types"]>;

/** Some libraries give the key of a map, or `null` for an item of a set. That is data, so it stays out of the path. */
function toSegment(segment: unknown): PathSegment {
  const key = typeof segment === "object" ? (segment as { key?: unknown } | null)?.key : segment;
  return typeof key === "string" || typeof key === "number" || typeof key === "symbol" ? key : virtualProperty("entry");
}

// Array.from, since some libraries' lists are subclasses whose `map` does something else.
const toError = ({ message, path }: StandardIssue, params: Params): ValidationError =>
  new ValidationError(message, { code: CODE, params, path: Array.from(path ?? [], toSegment) });

function stepFor(standard: StandardSchema["~standard"], params: Params): Step {
  // The second argument of `validate` is its options, so it must not be given the context.
  const validate = (value: unknown): unknown => standard.validate(value);
  return (value: unknown, scope) => {
    let result: StandardResult<unknown> | null;
    try {
      result = scope.call(validate, value) as typeof result;
    } catch (thrown) {
      return acceptThrown(thrown, value, scope);
    }
    if (typeof result !== "object" || !result) {
      mistakeAt(scope.path, "A Standard Schema's validate() must return { value } or { issues }");
    }
    if (!result.issues) return result.value;
    const issues = result.issues.length ? result.issues : [{ message: "Value is not valid" }];
    // One more than the limit is enough to end the run.
    const errors = Array.from(issues)
      .slice(0, scope.settings.maxErrors + 1)
      .map((issue) => toError(issue, params));
    return scope.accept(validationResult({ errors }), value);
  };
}

/**
 * Makes a rule of a schema from zod, valibot or any library that follows Standard Schema. The schema decides about
 * missing values itself.
 * @example validateValue(input, { address: fromStandardSchema(z.object({ zip: z.string() })) })
 */
export const fromStandardSchema = /* @__PURE__ */ defineFactory(
  "fromStandardSchema(schema)",
  1,
  <Schema extends StandardSchema>(
    schema: Schema,
  ): Combinator<ForeignEffect<TypesOf<Schema>["input"], TypesOf<Schema>["output"]>> => {
    const standard = schema?.["~standard"];
    ensure(
      typeof standard?.validate === "function" && standard.version === 1,
      'fromStandardSchema(schema) needs a Standard Schema of version 1, which has "~standard"',
    );
    const params = { vendor: standard.vendor };
    return defineCombinator({
      code: CODE,
      title: () => `Passes the ${standard.vendor} schema`,
      params,
      seesMissing: true,
      children: [],
      build: () => stepFor(standard, params),
      meta: metaFor(standard),
    });
  },
);
