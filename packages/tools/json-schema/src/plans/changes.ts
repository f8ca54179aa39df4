// What rules may do to a value, from what their markers declare.
import { isValidationError, type Context, type ListPlan, type Plan } from "@inv/protocol";
import { flowOf, fragmentOf, metaOf, partOf, sameValueChildren } from "./plans.js";
import { anywhere, remembered, type Question } from "./questions.js";
import { isMissing, MISSING, tryInOrder } from "./trials.js";

/** What a rule may do to a value that is present. After `"parts"` it has its type still, and an array its length. */
export type Change = "none" | "parts" | "whole";

export function changeBy(plan: Plan): Change {
  if (!changesPresent(plan)) return "none";
  return keepsShape(plan) ? "parts" : "whole";
}

/** Whether a rule changes the value, or `undefined` if that is up to its children. */
function declaredChange(plan: Plan): boolean | undefined {
  if (plan.kind === "function" || (plan.kind === "object" && plan.rule.extra === "strip")) return true;
  return plan.kind === "combinator" ? (plan.rule.meta?.transforms ?? plan.rule.meta?.easy) : undefined;
}

/** Whether a rule converts the value itself. A wrapper that only runs its child does not, whatever it makes the child do. */
export const converts = (plan: Plan): boolean =>
  plan.kind !== "object" && flowOf(plan)?.kind !== "same" && !!declaredChange(plan);

const partsOf = (plan: Plan): Plan[] => plan.children.filter((_, index) => partOf(plan, index) !== undefined);

/** It counts that a missing value is filled in, as it does inside an object or an array. */
const changesAny = /* @__PURE__ */ anywhere(declaredChange);

const changesPresent: Question = /* @__PURE__ */ remembered(
  (plan) =>
    plan.sees !== "only" &&
    (declaredChange(plan) ?? (partsOf(plan).some(changesAny) || sameValueChildren(plan).some(changesPresent))),
);

/** Whether a missing value may come out as something else. */
export const mayFill = (plan: Plan): boolean => plan.seesMissing() && changesAny(plan);

export const keepsShape: Question = /* @__PURE__ */ remembered((plan) => {
  if (plan.kind === "object" || flowOf(plan)?.kind === "items" || !changesPresent(plan)) return true;
  return !converts(plan) && !partsOf(plan).some(changesAny) && sameValueChildren(plan).every(keepsShape);
});

/** Whether an output that is present has the type of the input. */
export const keepsType: Question = /* @__PURE__ */ remembered((plan) => {
  if (keepsShape(plan)) return true;
  if (converts(plan)) return metaOf(plan)?.tidies === true && !fragmentOf(plan, "output");
  const children = sameValueChildren(plan);
  return !partsOf(plan).length && children.every(keepsType) && !(children.some(mayRemove) && children.some(mayFill));
});

/** Whether one property of an object comes out just as it went in. */
export function keepsProperty(plan: Plan, key: string | symbol, seen = new Set<Plan>()): boolean {
  if (seen.has(plan) || !changesPresent(plan)) return true;
  seen.add(plan);
  if (plan.kind !== "object") {
    return keepsShape(plan) && sameValueChildren(plan).every((child) => keepsProperty(child, key, seen));
  }
  const list = plan.children[plan.keys.indexOf(key)];
  return list ? !changesAny(list) : plan.rule.extra !== "strip";
}

/** Whether a rule holds a conversion that does not say what it is, so that the checks after it say nothing of the input. */
export const isOpaque = /* @__PURE__ */ anywhere((plan) => {
  if (plan.sees === "only" || declaredChange(plan) === false) return false;
  return (converts(plan) && metaOf(plan)?.tidies !== true && !fragmentOf(plan, "reads")) || undefined;
});

/** Whether a rule holds one that says what a client should send. */
export const reads = /* @__PURE__ */ anywhere((plan) => !!fragmentOf(plan, "reads") || undefined);

export const holdsLiteral = /* @__PURE__ */ anywhere((plan) => plan.kind === "object" || undefined);

export const strips = /* @__PURE__ */ anywhere(
  (plan) => (plan.kind === "object" && plan.rule.extra === "strip") || undefined,
);

/** Whether a rule has a literal that may be given back the keys which an earlier one stripped. */
export const mayRestore = /* @__PURE__ */ anywhere((plan) =>
  declaredChange(plan) === false ? false : plan.kind === "object" || undefined,
);

/** Whether a value that is present may come out missing. */
export const mayRemove: Question = /* @__PURE__ */ remembered((plan) => {
  if (keepsShape(plan)) return false;
  if (plan.kind === "list") return plan.children.some((child, index) => mayRemove(child) && staysRemoved(plan, index));
  const meta = metaOf(plan);
  if (typeof meta?.removes === "boolean") return meta.removes || sameValueChildren(plan).some(mayRemove);
  const flow = flowOf(plan);
  if (!meta?.transforms || flow?.kind === "same") {
    return plan.kind === "function" || sameValueChildren(plan).some(mayRemove);
  }
  return flow?.kind !== "convert" || !!flow.impure || flow.convert.length > 1 || removesBlanks(flow.convert);
});

function staysRemoved({ children, defers }: ListPlan, index: number): boolean {
  const rest = children.slice(index + 1);
  return (
    defers ||
    MISSING.some((missing) => {
      const { passes, output } = tryInOrder(rest, missing);
      return passes === undefined || (passes && isMissing(output));
    })
  );
}

/** A pure transform that does not say is tried on the values that transforms commonly take for missing. */
const removesBlanks = (convert: (value: unknown, context: Context) => unknown): boolean =>
  ["", " ", "null", "undefined", 0, false, [], {}].some((blank) => {
    try {
      return isMissing(convert(blank, undefined as never));
    } catch (thrown) {
      return !isValidationError(thrown);
    }
  });
