import type { Plan } from "@inv/protocol";
import { emitAlternatives } from "./emit-alternatives.js";
import { emitChoice } from "./emit-choice.js";
import { emitItems, emitPart, emitQuietly, emitReference } from "./emit-flows.js";
import { emitCall, emitConversion, emitFunction, emitValidator } from "./emit-leaf.js";
import { emitList } from "./emit-list.js";
import { emitObject } from "./emit-object.js";
import { emitEntries, emitPositions } from "./emit-quiet-flows.js";
import { flowOf, holdsReference, isContainer, isInlinedLiteral } from "./plan-facts.js";
import type { Place, Unit } from "./unit.js";

// V8 inlines only so much into one function, and does not optimize a very long one at all.
const MAX_SIZE = 250;
const MAX_LEVELS = 6;

/** Source for any plan. It goes by kinds and flows, so a third party's rules are compiled as ours are. */
export function emitPlan(unit: Unit, plan: Plan, value: string, place: Place, exit: string): string {
  const flow = flowOf(plan);
  if (isContainer(plan) && (unit.size > MAX_SIZE || place.length >= MAX_LEVELS))
    return emitPart(unit, () => plan, value, place, holdsReference(plan));
  unit.size++;

  switch (plan.kind) {
    case "list":
      if (!plan.defers) return emitList(unit, plan, value, place);
      break;
    case "object":
      if (isInlinedLiteral(plan)) return emitObject(unit, plan, value, place);
      break;
    case "validator":
      return emitValidator(unit, plan, value, place, exit);
    case "function":
      return emitFunction(unit, plan, value, place, exit);
    case "combinator":
      if (flow?.kind === "items") return emitItems(unit, plan, value, place);
      if (flow?.kind === "choice") return emitChoice(unit, plan, flow, value, place);
      if (flow?.kind === "first") return emitAlternatives(unit, plan, value, place);
      if (flow?.kind === "same") return unit.emit(plan.children[0]!, value, place, exit);
      if (flow?.kind === "reference") return emitReference(unit, plan, value, place);
      if (flow?.kind === "entries" || flow?.kind === "positions") {
        if (unit.kind !== "quiet") return emitQuietly(unit, plan, value, place);
        return (flow.kind === "entries" ? emitEntries : emitPositions)(unit, plan, value, place);
      }
      if (flow?.kind === "convert") return emitConversion(unit, plan, flow, value, place, exit);
  }
  return emitCall(unit, plan, value, place);
}
