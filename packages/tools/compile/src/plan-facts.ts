import { isPlainTest, isPureStep, type CombinatorPlan, type Flow, type ObjectMode, type Plan } from "@inv/protocol";

/** V8 does not optimize the function that a wider literal would make, and the core's step is then the faster. */
const MAX_INLINED_KEYS = 100;

export const flowOf = (plan: Plan): Flow | undefined => (plan.kind === "combinator" ? plan.rule.build.flow : undefined);

const KNOWN_SETTINGS = ["extra", "extraBelow", "dropsToJson", "partial", "declared", "forParts", "adapt"];

/** A later protocol may give object literals modes that this compiler does not know. Those are called, not inlined. */
function isKnownMode(mode: ObjectMode): boolean {
  const areKnown =
    [undefined, "allow", "strip"].includes(mode.extra) && [undefined, false, true, "deep"].includes(mode.partial);
  return (
    areKnown && Object.entries(mode).every(([name, setting]) => setting === undefined || KNOWN_SETTINGS.includes(name))
  );
}

export const isInlinedLiteral = (plan: Plan): boolean =>
  plan.kind === "object" && plan.keys.length <= MAX_INLINED_KEYS && isKnownMode(plan.rule);

export const isContainer = (plan: Plan): boolean => isInlinedLiteral(plan) || flowOf(plan)?.kind === "items";

/** A plain test whose failure nobody can see being skipped. */
export const isSilentTest = (plan: Plan): boolean =>
  plan.kind === "validator" && isPlainTest(plan) && typeof plan.rule.customMessage !== "function";

/** Works a fact out once for each plan, since one may stand in many places. */
function fact(workOut: (plan: Plan) => boolean): (plan: Plan) => boolean {
  const known = new WeakMap<Plan, boolean>();
  return (plan) => {
    if (!plan.children.length) return workOut(plan);
    if (!known.has(plan)) known.set(plan, workOut(plan));
    return known.get(plan)!;
  };
}

export const holdsReference: (plan: Plan) => boolean = /* @__PURE__ */ fact(
  (plan) => flowOf(plan)?.kind === "reference" || plan.children.some(holdsReference),
);

/** Like `seesMissing`, but it leaves references alone, since they resolve only when a value reaches them. */
export const mayRunOnMissing: (plan: Plan) => boolean = /* @__PURE__ */ fact(
  (plan) => (plan.kind === "combinator" && !!plan.resolve) || !!(plan.sees ?? plan.children.some(mayRunOnMissing)),
);

/** The flows whose steps change a value only where their children do. */
const PASSING_ON: readonly unknown[] = ["items", "entries", "positions", "choice", "first", "same"];

function changesByItself(plan: Plan): boolean {
  if (plan.kind === "object") return plan.rule.extra === "strip" || !isKnownMode(plan.rule);
  return plan.kind === "function" || (plan.kind === "combinator" && !PASSING_ON.includes(flowOf(plan)?.kind));
}

/** Whether a plan's output can be other than its input. */
export const mayChange: (plan: Plan) => boolean = /* @__PURE__ */ fact(
  (plan) => changesByItself(plan) || plan.children.some(mayChange),
);

/** The same, but it looks behind the references that have been resolved by now. */
export const mayStillChange: (plan: Plan) => boolean = /* @__PURE__ */ fact((root) => {
  if (!holdsReference(root)) return mayChange(root);
  // A set's iterator reaches what is added on the way.
  const plans = new Set([root]);
  for (const plan of plans) {
    const flow = flowOf(plan);
    if (flow?.kind === "reference" && flow.rules !== undefined) plans.add((plan as CombinatorPlan).resolve!());
    else if (changesByItself(plan)) return true;
    for (const child of plan.children) plans.add(child);
  }
  return false;
});

/**
 * Whether nobody could tell if a plan were run once more, as far as can be seen without resolving references. It runs
 * no user's code, and converts nothing but a missing value to the constant that is stated as its default.
 */
export const isRepeatable: (plan: Plan) => boolean = /* @__PURE__ */ fact((plan) => {
  if (plan.kind === "validator") return isSilentTest(plan);
  if (plan.kind === "function" || (plan.kind === "list" && plan.defers)) return false;
  if (plan.kind === "object" && !isInlinedLiteral(plan)) return false;
  if (plan.kind === "combinator") {
    const flow = flowOf(plan);
    if (flow?.kind === "convert") {
      return plan.sees === "only" && plan.rule.meta?.default !== undefined && !flow.impure && flow.convert.length === 1;
    }
    if (flow?.kind !== "reference" && !(PASSING_ON.includes(flow?.kind) && isPureStep(plan))) return false;
    if (typeof plan.rule.customMessage === "function") return false;
  }
  return plan.children.every(isRepeatable);
});
