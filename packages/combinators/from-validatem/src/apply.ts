// The meaning of validatem's lists and object literals, which its combinators expect of whoever runs them.
import { hasPlainPrototype, kindOf, printable, readProperty, writeProperty, type Loose } from "@inv/protocol";
import { foreignError, foreignResult, isCombinator, isError, isRequired, isResult, Misuse } from "./markers.js";
import type { ForeignError, ForeignResult } from "./markers.js";

type Fields = Record<PropertyKey, unknown>;

export const MISSING = { code: "validatem.required", message: "Required value is missing" };

const isMissing = (value: unknown): boolean => value === undefined || value === null;

export const isLiteral = (rule: Loose): rule is Fields => hasPlainPrototype(rule) && !rule.___validatem_isSpecial;

/** The rules of a list, flattened and checked. */
export function membersOf(rules: unknown): Loose[] {
  const members = [rules].flat(Infinity).filter((rule) => !isMissing(rule));
  for (const rule of members) {
    if (kindOf(rule)) {
      throw new Misuse(
        "fromValidatem was given a rule of inv's; put that beside it, as in [rule, fromValidatem(rules)]",
      );
    }
    if (typeof rule !== "function" && !isLiteral(rule) && !isCombinator(rule) && !isRequired(rule)) {
      throw new Misuse("fromValidatem takes validatem's validators and combinators, in arrays and object literals");
    }
  }
  return members;
}

/** What a combinator is given to run its own rules with. The result always holds a value. */
export function applyRules(value: unknown, rules: unknown, context: Fields = {}): ForeignResult {
  const members = membersOf(rules);
  // Unlike inv's, this `required` is judged before any default.
  if (isMissing(value) && members.some(isRequired)) {
    return foreignResult([foreignError(MISSING.message, MISSING.code)], value);
  }
  for (const rule of members) {
    if (isRequired(rule) || (isMissing(value) && !seesMissing(rule))) continue;
    const { errors, newValue } = isLiteral(rule) ? applyLiteral(value, rule, context) : callRule(value, rule, context);
    if (newValue !== undefined) value = newValue;
    if (errors.length) return foreignResult(errors, value);
  }
  return foreignResult([], value);
}

export const seesMissing = (rule: Loose): boolean => rule.callIfNull === true;

function callRule(value: unknown, rule: Loose, context: Fields): ForeignResult {
  let result: Loose;
  try {
    result = typeof rule === "function" ? rule(value, context) : rule.callback(value, applyRules, context);
  } catch (thrown) {
    if (!isError(thrown) && !kindOf(thrown)) throw thrown;
    result = thrown;
  }
  // Data that comes back as it went in is only data, whatever keys it has.
  if (result === value) return { errors: [], newValue: undefined };
  if (isError(result)) return { errors: [copyOf(result)], newValue: undefined };
  if (isResult(result)) {
    if (Array.isArray(result.errors) && result.errors.every(isError)) {
      return { errors: result.errors.map(copyOf), newValue: result.newValue };
    }
    throw new Misuse("A validatem rule gave a result whose errors are not an array of its ValidationError");
  }
  if (kindOf(result)) {
    throw new Misuse("A function under fromValidatem gave an error or a result of inv's; use it as a rule by itself");
  }
  if (typeof result?.then === "function") {
    result.catch?.(() => {});
    throw new Misuse("A validatem rule returned a promise, which validatem never awaits; use it as a rule by itself");
  }
  return { errors: [], newValue: result };
}

/** A rule may give one constant error many times, and each gets a path of its own. */
const copyOf = (error: ForeignError): ForeignError => ({ ...error, message: error.message, path: error.path ?? [] });

function applyLiteral(value: unknown, literal: Fields, context: Fields): ForeignResult {
  if (!hasPlainPrototype(value) || Object.prototype.toString.call(value) !== "[object Object]") {
    return { errors: [foreignError("Must be a plain object (eg. object literal)")], newValue: undefined };
  }
  const rulesFor = (key: PropertyKey): unknown => (Object.hasOwn(literal, key) ? literal[key] : undefined);
  const keys = Reflect.ownKeys(value);
  const unexpected = context.allowExtraProperties ? [] : keys.filter((key) => !membersOf(rulesFor(key)).length);
  if (unexpected.length) return { errors: unexpected.map(unexpectedKey), newValue: undefined };

  const errors: ForeignError[] = [];
  const output = {};
  for (const key of new Set([...Reflect.ownKeys(literal), ...keys])) {
    const rules = rulesFor(key);
    const result = applyRules(readProperty(value, key), rules);
    for (const error of result.errors) errors.push({ ...error, path: [key, ...error.path] });
    if (result.newValue !== undefined || isMissing(rules)) writeProperty(output, key, result.newValue);
  }
  return { errors, newValue: output };
}

const unexpectedKey = (key: PropertyKey): ForeignError =>
  foreignError(`Encountered an unexpected property '${printable(key)}'`, "validatem.has-shape.unexpected-property");
