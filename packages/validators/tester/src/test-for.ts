import { kindOf, mistakeAt, type Context, type Loose, type UserFunction } from "@inv/protocol";

/** An error or an outcome is truthy, so it would pass the very value that it was meant to refuse. */
function verdictOf(result: Loose, value: unknown, context: Context): unknown {
  if (result === value) return !!result;
  if (typeof result !== "object") return result;
  if (typeof result?.then === "function") {
    return Promise.resolve(result).then((settled) => verdictOf(settled, value, context));
  }
  const kind = kindOf(result);
  if (kind === "error" || kind === "result") {
    mistakeAt(
      context.path,
      "The predicate of tester returned an error or a result; use it as a rule, without tester()",
    );
  }
  return result;
}

export function testFor(predicate: UserFunction): UserFunction {
  const test = (value: unknown, context: Context): unknown => verdictOf(predicate(value, context), value, context);
  // An async run knows the calls of rules written inline by their function.
  test.wraps = predicate;
  return test;
}
