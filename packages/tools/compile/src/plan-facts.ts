import { isPlainTest, type Flow, type ObjectMode, type Plan } from "@inv/protocol";

export const flowOf = (plan: Plan): Flow | undefined => (plan.kind === "combinator" ? plan.rule.build.flow : undefined);

export const isContainer = (plan: Plan): boolean =>
  (plan.kind === "object" && isKnownMode(plan.rule)) || flowOf(plan)?.kind === "items";

/** A plain test whose failure nobody can see being skipped. */
export const isSilentTest = (plan: Plan): boolean =>
  plan.kind === "validator" && isPlainTest(plan) && typeof plan.rule.customMessage !== "function";

/** A later protocol may give object literals modes that this compiler does not know. Those are called, not inlined. */
export function isKnownMode({ extra, partial, declared: _, forParts: __, adapt: ___, ...others }: ObjectMode): boolean {
  const areKnown = [undefined, "allow", "strip"].includes(extra) && [undefined, false, true, "deep"].includes(partial);
  return areKnown && Object.values(others).every((setting) => setting === undefined);
}

export const holdsReference = (plan: Plan): boolean =>
  flowOf(plan)?.kind === "reference" || plan.children.some(holdsReference);

/** Whether a plan's output can be other than its input. */
export function mayChange(plan: Plan): boolean {
  if (plan.kind === "function") return true;
  if (plan.kind === "object" && (plan.rule.extra === "strip" || !isKnownMode(plan.rule))) return true;
  if (plan.kind === "combinator" && !["items", "choice", "first", "same"].includes(flowOf(plan)?.kind ?? ""))
    return true;
  return plan.children.some(mayChange);
}

/** Whether a plan runs no user's code and changes nothing, as far as can be seen without resolving references. */
export function isVerdictOnly(plan: Plan): boolean {
  if (plan.kind === "validator") return isSilentTest(plan);
  if (plan.kind === "function" || (plan.kind === "list" && plan.defers)) return false;
  if (plan.kind === "object" && (plan.rule.extra === "strip" || !isKnownMode(plan.rule))) return false;
  if (plan.kind === "combinator") {
    const flow = flowOf(plan);
    const isKnown =
      flow?.kind === "choice" ? !!flow.tag : ["items", "first", "same", "reference"].includes(flow?.kind ?? "");
    if (!isKnown || typeof plan.rule.customMessage === "function") return false;
  }
  return plan.children.every(isVerdictOnly);
}
