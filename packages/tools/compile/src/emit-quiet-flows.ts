// These flows promise only what becomes of a value whose parts all pass unchanged. So they are written in quiet units
// alone, and any other value is left to the step.
import type { CombinatorPlan, Plan } from "@inv/protocol";
import { emitIsRecord } from "./emit-object.js";
import { differs, type Place, type Unit } from "./unit.js";

/** Checks one part of the container `value`. */
function emitUnchanged(unit: Unit, plan: Plan, part: string, value: string, place: Place): string {
  const [input, item] = [unit.name("input"), unit.name("item")];
  const check = unit.emit(plan, item, [...place, { container: value, key: "", scope: "", trail: "" }], "");
  const keep = unit.mayChange(plan) ? `if (${differs(input, item)}) return UNSURE;` : "";
  return `{ const ${input} = ${part}; let ${item} = ${input};\n${check}${keep} }\n`;
}

export function emitEntries(
  unit: Unit,
  { children: [keyRules, valueRules] }: CombinatorPlan,
  value: string,
  place: Place,
): string {
  const key = unit.name("key");
  const parts = [
    emitUnchanged(unit, keyRules!, key, value, place),
    emitUnchanged(unit, valueRules!, `${value}[${key}]`, value, place),
  ];
  const loop = `for (const ${key} in ${value}) if (hasOwnProperty.call(${value}, ${key})) { ${parts.join("")} }`;
  const checks = keyRules!.children.length || valueRules!.children.length ? loop : "";
  return `if (!(${emitIsRecord(value)})) return NO;\n${unit.checkDepth(value, place)}\n${checks}\n`;
}

export function emitPositions(unit: Unit, { children, rule }: CombinatorPlan, value: string, place: Place): string {
  const rest = rule.children.at(-1)?.part === true ? children.at(-1) : undefined;
  const fixed = rest ? children.slice(0, -1) : children;
  const index = unit.name("index");
  const further = rest
    ? `for (let ${index} = ${fixed.length}; ${index} < ${value}.length; ${index}++) ${emitUnchanged(unit, rest, `${value}[${index}]`, value, place)}`
    : `if (${value}.length > ${fixed.length}) return NO;`;
  const items = fixed.map((child, at) => emitUnchanged(unit, child, `${value}[${at}]`, value, place));
  return `if (!Array.isArray(${value})) return NO;\n${unit.checkDepth(value, place)}\n${items.join("")}${further}\n`;
}
