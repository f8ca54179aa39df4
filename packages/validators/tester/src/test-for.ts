import { ensure, isClass, kindOf, mistakeAt, type Context, type Loose, type UserFunction } from "@inv/protocol";
import { holds } from "./holds.js";

const AN_ERROR = "an Error or a list of errors; return false, and give the message to tester(predicate, message)";

/** What is wrong with returning this object. Each of these is truthy, so it would pass the value that it refuses. */
function faultOf(result: Loose): string | undefined {
  if (typeof result !== "object" || !result) return undefined;
  const kind = kindOf(result);
  if (kind === "error" || kind === "result") return "an error or a result; use it as a rule, without tester()";
  if (result.___validatem_isValidationError || result.___validatem_isSpecial) {
    return "what a validatem rule does; write fromValidatem(rule), without tester()";
  }
  if (result instanceof Error || Object.prototype.toString.call(result) === "[object Error]") return AN_ERROR;
  const hasFailed = result.ok === false || result.success === false;
  if (hasFailed && (result.errors ?? result.error ?? result.issues))
    return "a failed result; return its ok or its success";
  return hasIssues(result) ? "a failed result; return !result.issues, or write fromStandardSchema(schema)" : undefined;
}

/** A Standard Schema's failure has no flag. A record that has `issues` among other keys, as a project may, is none. */
const hasIssues = (result: Loose): boolean =>
  Array.isArray(result.issues) &&
  typeof result.issues[0]?.message === "string" &&
  (Array.isArray(result) || Object.keys(result).every((key) => ["issues", "value", "typed"].includes(key)));

function verdictOf(result: Loose, value: unknown, context: Context): unknown {
  if (result === value) return !!result;
  if (typeof result !== "object") return result;
  if (typeof result?.then === "function") {
    return Promise.resolve(result).then((settled) => verdictOf(settled, value, context));
  }
  const isList = Array.isArray(result) && !hasIssues(result);
  const faulty: unknown[] = Array.prototype.filter.call(isList ? result : [result], faultOf);
  if (!faulty.length) return result;
  // One that came with the value is data.
  if (holds(value, faulty)) return true;
  return mistakeAt(context.path, `The predicate of tester returned ${isList ? AN_ERROR : faultOf(result)}`);
}

export function testFor(predicate: UserFunction): UserFunction {
  ensure(!("~standard" in predicate), "Another library's schema is no predicate; write fromStandardSchema(schema)");
  ensure(!isClass(predicate), "A class is no predicate; write isInstanceOf(Class), without tester()");
  const test = (value: unknown, context: Context): unknown => verdictOf(predicate(value, context), value, context);
  // An async run knows the calls of rules written inline by their function.
  test.wraps = predicate;
  return test;
}
