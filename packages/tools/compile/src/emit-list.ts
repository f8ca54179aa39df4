import { isPlainTest, type Plan } from "@inv/protocol";
import { isContainer, mayRunOnMissing } from "./plan-facts.js";
import { isMissing, type Place, type Unit } from "./unit.js";

/** When a member runs: always, or on a condition about missing values. */
function guardOf(unit: Unit, plan: Plan, value: string): string | undefined {
  if (plan.sees === true) return undefined;
  if (plan.sees === "only") return isMissing(value);
  const isPresent = `!${isMissing(value)}`;
  if (plan.sees === false || !mayRunOnMissing(plan)) return isPresent;
  return `${isPresent} || ${unit.constant(plan)}.seesMissing()`;
}

/** Whether a member runs only on a value that is present, and leaves it so. */
const keepsPresent = (unit: Unit, plan: Plan): boolean =>
  !mayRunOnMissing(plan) && (isContainer(plan) || !unit.mayChange(plan));

export function emitList(unit: Unit, list: Plan, value: string, place: Place): string {
  const exit = unit.name("list");
  let source = "";
  let openGuard: string | undefined;
  list.children.forEach((plan, index) => {
    // Neighbours share a guard for as long as the value stays the same.
    const guard = guardOf(unit, plan, value);
    const isSameValue = index > 0 && !unit.mayChange(list.children[index - 1]!);
    if (guard !== openGuard || !isSameValue) {
      const isOpposite = guard !== undefined && openGuard === `!${guard}` && isSameValue;
      source += isOpposite ? "} else {\n" : (openGuard ? "}\n" : "") + (guard ? `if (${guard}) {\n` : "");
      openGuard = guard;
    }
    const code = unit.emit(plan, value, place, exit);
    const later = list.children.slice(index + 1);
    const isLastToRun = later.every((next) => next.sees === "only" && keepsPresent(unit, plan));
    if (unit.kind === "quiet" || isPlainTest(plan) || isLastToRun) source += code;
    else {
      const before = unit.name("before");
      source += `const ${before} = ${unit.errorCount};\n${code}if (${unit.errorCount} > ${before}) break ${exit};\n`;
    }
  });
  return `${exit}: {\n${source}${openGuard ? "}" : ""}}\n`;
}
