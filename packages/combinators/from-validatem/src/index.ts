import { defineCombinator, defineFactory, ensure, isStackOverflow, mistakeAt } from "@inv/protocol";
import { ValidationError, validationResult, virtualProperty } from "@inv/protocol";
import type { Combinator, PathSegment, Step } from "@inv/protocol";
import { applyRules, isLiteral, membersOf, MISSING, seesMissing } from "./apply.js";
import { isRequired, isVirtual, Misuse, type ForeignError, type ForeignResult } from "./markers.js";

const CODE = "fromValidatem";
const TOO_DEEP = { code: CODE, message: "Must have no cycle, and nest no deeper than the stack allows" };

function toSegment(segment: unknown): PathSegment {
  if (isVirtual(segment)) return virtualProperty(segment.name);
  return typeof segment === "number" || typeof segment === "symbol" ? segment : String(segment);
}

function toError({ message, code, path: own, subErrors }: ForeignError, base: readonly PathSegment[]): ValidationError {
  const path = [...base, ...own.map(toSegment)];
  return new ValidationError(String(message), {
    code: typeof code === "string" ? code : CODE,
    path,
    subErrors: subErrors?.length ? subErrors.map((subError) => toError(subError, path)) : undefined,
  });
}

/** Finds the mistakes that can be seen before a run. What a combinator holds is hidden until it runs. */
function checkRules(rules: unknown, seen: Set<unknown>): void {
  for (const rule of membersOf(rules)) {
    if (!isLiteral(rule) || seen.has(rule)) continue;
    seen.add(rule);
    for (const key of Reflect.ownKeys(rule)) checkRules(rule[key], seen);
  }
}

function stepFor(members: readonly unknown[], needsValue: boolean): Step {
  const apply = (value: unknown): ForeignResult => applyRules(value, members);
  return (value: unknown, scope) => {
    if (needsValue && (value === undefined || value === null)) return scope.fail(MISSING, value);
    let result: ForeignResult;
    try {
      result = scope.call(apply, value) as ForeignResult;
    } catch (thrown) {
      if (thrown instanceof Misuse) mistakeAt(scope.path, thrown.message);
      // How deep validatem's rules went is not known here.
      if (isStackOverflow(thrown, Infinity)) return scope.fail(TOO_DEEP, value);
      throw thrown;
    }
    if (!result.errors.length) return result.newValue;
    // One more than the limit is enough to end the run.
    const errors = result.errors.slice(0, scope.settings.maxErrors + 1).map((error) => toError(error, []));
    return scope.accept(validationResult({ errors }), value);
  };
}

/**
 * Runs validatem's validators and combinators as one rule, with their messages, paths and new values. They have no
 * types, so the output is `unknown` unless you name it.
 * @example validateValue(input, { stream: [required, fromValidatem<Readable>(isNodeStream.readable)] })
 */
export const fromValidatem = /* @__PURE__ */ defineFactory(
  "fromValidatem(rules)",
  1,
  <Output = unknown>(rules: unknown): Combinator<{ becomes: NoInfer<Output> }> => {
    ensure(rules !== undefined, "fromValidatem(rules) was given undefined; check the import");
    checkRules(rules, new Set());
    const members = membersOf(rules);
    const needsValue = members.some(isRequired);
    const step = stepFor(members, needsValue);
    return defineCombinator({
      code: CODE,
      title: "Passes the validatem rules",
      seesMissing: needsValue || members.some(seesMissing),
      children: [],
      build: () => step,
      meta: { transforms: true },
    });
  },
);
