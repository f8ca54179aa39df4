import type { Plan, Step } from "../contract/plan.js";
import type { Join, Scope } from "../contract/scope.js";
import type { Loose } from "../types/rules.js";
import { isRecord } from "../values/objects.js";
import { newJoin } from "./join.js";

/** The literals at any depth of a plan, and the combinators that may turn out to have some. */
function literalsIn(plan: Plan, found = new Set<Plan>(), seen = new Set<Plan>()): Set<Plan> {
  if (seen.has(plan)) return found;
  seen.add(plan);
  if (plan.kind === "object" || isOpenEnded(plan)) found.add(plan);
  for (const child of plan.children) literalsIn(child, found, seen);
  return found;
}

const isOpenEnded = (plan: Plan): boolean => plan.kind === "combinator" && !!(plan.resolve ?? plan.rule.meta?.easy);

const mayStrip = (plan: Plan): boolean => plan.kind !== "object" || plan.rule.extra === "strip";

const joined = /* @__PURE__ */ new WeakSet<Plan>();

/**
 * For a list, or a combinator that gives each child the output of the last: if one child strips keys and a later one
 * has a literal, that literal is given back the keys that it declares. Call it in `build`.
 */
export const joinLiterals: ((plan: Plan) => void) & { readonly isPassedOn: true } = /* @__PURE__ */ Object.assign(
  (plan: Plan): void => {
    if (plan.children.length < 2) return;
    const members = plan.children.filter(
      (member) => member.kind === "object" || member.children.length || isOpenEnded(member),
    );
    if (members.length < 2 || joined.has(plan)) return;
    const groups = members.map((member) => [...literalsIn(member)]).filter((group) => group.length);
    if (!groups.slice(0, -1).some((group) => group.some(mayStrip))) return;
    joined.add(plan);
    for (const literal of groups.flat() as Loose[]) {
      if (literal.kind === "object") literal.rule = { ...literal.rule, joins: true };
    }
    if (plan.kind === "list") plan.defers = true;
    // Wrappers and views go on to replace the step, and whichever it ends up as must run in a join.
    let run = joining(plan, plan.run);
    Object.defineProperty(plan, "run", { get: () => run, set: (step: Step) => void (run = joining(plan, step)) });
  },
  { isPassedOn: true as const },
);

const joining =
  (plan: Plan, step: Step): Step =>
  (value: unknown, scope: Scope) => {
    if (scope.notes?.join) return step.call(plan, value, scope);
    const fork = scope.fork(scope.errors);
    // Through `call`, so that an async run gets the same one each time it comes back to the step.
    fork.notes = { ...scope.notes, join: scope.call(newJoin, value) as Join };
    const output = step.call(plan, value, fork);
    return isRecord(value) && isRecord(output) && isMereCopy(output, value) ? value : output;
  };

/** A join copies even an object with nothing to drop or convert, which is otherwise kept as it is. */
const isMereCopy = (copy: Record<PropertyKey, unknown>, object: Record<PropertyKey, unknown>): boolean =>
  typeof object.toJSON !== "function" &&
  Object.keys(object).every((key) => Object.hasOwn(copy, key)) &&
  Reflect.ownKeys(copy).every((key) => key in object && Object.is(copy[key], object[key]));
