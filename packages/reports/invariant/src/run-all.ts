import { kindOf, runInOrder, type Plan, type Scope, type Step, type Traits } from "@inv/protocol";

const isMissing = (value: unknown): boolean => value === undefined || value === null;

const isAtEnd = (plan: Plan): boolean => plan.kind === "validator" && !!plan.rule.atEnd;

/** The same position and errors, where rules run on a missing value or do not. */
function forcing(scope: Scope, isForced: boolean): Scope {
  if (isForced === (scope.notes?.forcedAt === scope.depth)) return scope;
  const fork = scope.fork(scope.errors);
  fork.notes = { ...scope.notes, forcedAt: isForced ? scope.depth : undefined };
  return fork;
}

/**
 * Runs rules even on a missing value. Those that see one by themselves keep their usual meaning, so that
 * `when(p, [required, (user) => user.age >= 18])` says what is wrong, and does not crash.
 */
export const evaluate = (plan: Plan, value: unknown, scope: Scope): unknown =>
  plan.run(value, forcing(scope, isMissing(value) && !plan.seesMissing()));

export const isAnnotation = (entry: unknown): boolean => !!kindOf(entry) && (entry as Traits).meta?.annotation === true;

/** Whether an entry of a list as written is among its plans. An annotation, such as `metadata`, is not. */
const hasPlan = (entry: unknown): boolean => entry !== null && entry !== false && !isAnnotation(entry);

/** How many rules of a list were written before its first `required`, which the engine has moved to the end. */
function countBeforeRequired(list: Plan): number {
  const first = list.children.find(isAtEnd);
  if (!first) return Infinity;
  return ([list.rule] as unknown[]).flat(Infinity).filter(hasPlan).indexOf(first.rule);
}

/** The step of `mode: "all"`: each child is given the last one's output. `shortCircuit` never changes the verdict. */
export function runAll(list: Plan, shortCircuit: boolean): Step {
  return (value: unknown, scope) =>
    shortCircuit && !(isMissing(value) && list.seesMissing())
      ? evaluate(list, value, scope)
      : runOneByOne(list, value, scope, shortCircuit);
}

/**
 * A `required` is judged when the list ends, since a default may yet come. Until then the children written after it
 * stand back from a missing value, as they would after any other failure.
 */
function runOneByOne(list: Plan, value: unknown, scope: Scope, shortCircuit: boolean): unknown {
  const before = scope.errors.length;
  const hasFailed = (): boolean => scope.errors.length > before;
  const startsMissing = isMissing(value);
  const unguarded = startsMissing ? countBeforeRequired(list) : 0;
  // A `required` under a wrapper such as `withMessage` turns up here.
  const due: Step[] = [];
  const own = scope.fork(scope.errors);
  own.notes = { ...scope.notes, due, forcedAt: undefined };
  const skipped: Plan[] = [];

  for (const [index, plan] of list.children.entries()) {
    if (isAtEnd(plan)) due.push((last, where) => runInOrder([plan], last, where));
    else if (!startsMissing || !isMissing(value) || plan.seesMissing()) value = runInOrder([plan], value, own);
    else if (index < unguarded && !due.length) value = evaluate(plan, value, own);
    else skipped.push(plan);
    if (shortCircuit && hasFailed()) return value;
  }
  for (const step of due) {
    step(value, scope);
    if (shortCircuit && hasFailed()) return value;
  }
  if (isMissing(value) && hasFailed()) for (const plan of skipped) evaluate(plan, value, scope);
  return value;
}
