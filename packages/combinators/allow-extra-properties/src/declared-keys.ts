import { ensure, type Plan } from "@inv/protocol";

type Keys = ReadonlySet<PropertyKey>;

/** The keys that some rules declare of the value itself, or `undefined` if they hold no object literal for it. */
export function declaredKeys(plan: Plan, known = new Map<Plan, Keys | undefined>()): Keys | undefined {
  if (plan.kind === "object") return new Set(plan.keys);
  if (known.has(plan)) return known.get(plan);
  known.set(plan, undefined);
  const found = ownChildren(plan).flatMap((child) => declaredKeys(child, known) ?? []);
  const keys = found.length ? new Set(found.flatMap((each) => [...each])) : undefined;
  const flow = plan.kind === "combinator" ? plan.rule.build.flow?.kind : undefined;
  ensure(
    (flow !== "first" && flow !== "choice") || found.every((each) => each.size === keys!.size),
    "A rest needs to know the declared keys, and these branches declare different ones; write allowExtraProperties(branch, { rest }) in each",
  );
  known.set(plan, keys);
  return keys;
}

/** What runs on the value itself and decides its output. A literal under `not` declares nothing. */
function ownChildren(plan: Plan): readonly Plan[] {
  if (plan.kind !== "combinator") return plan.children;
  if (plan.resolve) return [plan.resolve()];
  if (plan.rule.meta?.transforms === false) return [];
  return plan.children.filter((_, index) => plan.rule.children[index]!.part === undefined);
}

/** Whether a reference would have to be resolved to find the keys, which cannot be done while rules are prepared. */
export function waitsForReference(plan: Plan, seen = new Set<Plan>()): boolean {
  if (plan.kind === "object" || seen.has(plan)) return false;
  seen.add(plan);
  if (plan.kind === "combinator" && plan.resolve) return true;
  return ownChildren(plan).some((child) => waitsForReference(child, seen));
}
