import { acceptThrown, defineCombinator, ensure } from "@inv/protocol";
import type { Combinator, Failure, JsonSchema, Plan, Rules, Step, UserFunction } from "@inv/protocol";
import { isBareFunction, judgeFunction, withFunctionsAsChecks } from "./judge-function.js";
import { isAnnotation, runAll } from "./run-all.js";
import { runAny } from "./run-any.js";

/** All that an invariant is made from. Its marker keeps it, so that any copy of this package can make a variant. */
export interface Recipe {
  readonly title: string;
  readonly rules: Rules;
  readonly description: string | undefined;
  /** Applied in order. */
  readonly inputs: readonly UserFunction[];
  readonly mode: "all" | "any";
  readonly shortCircuit: boolean;
}

export function defineInvariant(recipe: Recipe): Combinator {
  const { title, rules, description, inputs, mode, shortCircuit } = recipe;
  const failure: Failure = { code: "invariant", message: () => `Must satisfy: ${title}`, params: { title } };
  const isFunction = isBareFunction(rules);

  const stepFor = (children: readonly Plan[]): Step => {
    if (isFunction) return judgeFunction(rules, failure);
    if (mode === "any") return runAny(children, failure, shortCircuit);
    return runAll(children[0]!, shortCircuit);
  };

  return defineCombinator({
    ...failure,
    title,
    children: isFunction ? [] : listsOf(withFunctionsAsChecks(rules, failure), mode).map((list) => ({ rules: list })),
    build: ({ children }) => inputs.reduceRight(mapping, stepFor(children)),
    jsonSchema: isFunction || inputs.length ? undefined : (schemas) => annotated(schemas, recipe),
    meta: { description, mode, invariant: recipe },
  });
}

/** In `all` mode the rules stay one list, so that every view reads their order and their `required` as it always does. */
function listsOf(rules: Rules, mode: Recipe["mode"]): Rules[] {
  if (mode === "all" || !Array.isArray(rules)) return [rules];
  // As a branch, a dropped `cond && rule` would accept anything.
  const branches = Array.from(rules as Rules[]).filter((entry) => entry !== null && entry !== false);
  ensure(branches.length, 'An invariant with mode "any" needs at least one rule');
  ensure(
    !branches.some(isAnnotation),
    'With mode "any", metadata or a description would accept anything; put it beside the invariant',
  );
  return branches;
}

const mapping =
  (step: Step, input: UserFunction): Step =>
  (value: unknown, scope) => {
    let mapped: unknown;
    try {
      mapped = scope.call(input, value);
    } catch (thrown) {
      return acceptThrown(thrown, value, scope);
    }
    step(mapped, scope);
    return value;
  };

function annotated(schemas: JsonSchema[], { title, description }: Recipe): JsonSchema {
  const notes = description === undefined ? { title } : { title, description };
  if (schemas.length > 1) return { ...notes, anyOf: schemas };
  const schema = schemas[0]!;
  if (schema === true) return notes;
  // Older dialects ignore whatever stands beside a `$ref`.
  const isPlain = schema !== false && !["title", "description", "$ref"].some((keyword) => keyword in schema);
  return isPlain ? { ...notes, ...schema } : { ...notes, allOf: [schema] };
}
