import { NOT_AN_OBJECT, timeOf, type Plan, type Traits, type ValidationError } from "@inv/protocol";

/** The rules of a branch that tell types apart, in order, through the wrappers that do not change a verdict. */
function typeChecksIn(plan: Plan): Traits[] {
  if (plan.kind === "function") return [];
  if (plan.kind === "object") return [NOT_AN_OBJECT];
  if (plan.kind === "list") return plan.children.flatMap(typeChecksIn);
  const { rule } = plan;
  if (rule.typeCheck || rule.meta?.types) return [rule];
  const wraps = plan.kind === "combinator" && (plan.rule.build.flow?.kind === "same" || rule.meta?.rewords);
  return wraps ? plan.children.flatMap(typeChecksIn) : [];
}

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return "array";
  return timeOf(value) === undefined ? typeof value : "date";
}

/** Whether a branch did not get past its type check. `here` is the length of the value's path. */
export function failedOnType(branch: Plan, errors: readonly ValidationError[], value: unknown, here: number): boolean {
  const checks = typeChecksIn(branch);
  // A constraint such as `min(5)` or `isEmail` is no type check, but for a value of a type that it never takes.
  const types = checks[0]?.meta?.types;
  const isForeign = Array.isArray(types) && value !== undefined && value !== null && !types.includes(typeOf(value));
  // In `[isString, oneOf(...)]`, a string got past the branch's type check, though `oneOf` can be one too.
  const isLater = (code: string): boolean => checks.findIndex((check) => check.code === code) > 0;
  return errors.some(
    (error) =>
      error.path.length === here &&
      ((isForeign && Object.is(error.value, value)) || (error.details.typeCheck && !isLater(error.code))),
  );
}
