import type { CombinatorPlan, Plan } from "@inv/protocol";
import { emitCall } from "./emit-leaf.js";
import { holdsReference, isRepeatable } from "./plan-facts.js";
import { differs, type Place, type Unit } from "./unit.js";

/** Deeper than this, a reference runs its own step, which guards the stack. */
const MAX_DIRECT_DEPTH = 64;

export function emitItems(unit: Unit, plan: CombinatorPlan, value: string, place: Place): string {
  const child = plan.children[0]!;
  const level = { container: value, key: unit.name("index"), scope: unit.name("scope"), trail: unit.name("trail") };
  const [index, input, item, copy] = [level.key, unit.name("input"), unit.name("item"), unit.name("copy")];
  const changes = unit.mayChange(child);
  const check = unit.emit(child, item, [...place, level], "");
  const keep = changes ? `if (${differs(input, item)}) (${copy} ??= [...${value}])[${index}] = ${item};` : "";
  const refuse = unit.failing(() => `${unit.scope(place)}.fail(${unit.constant(plan.rule)}, ${value});`);
  return `if (Array.isArray(${value})) {
    ${unit.checkDepth(value, place)}
    let ${level.scope}, ${level.trail}, ${copy};
    for (let ${index} = 0; ${index} < ${value}.length; ${index}++) {
      const ${input} = ${value}[${index}];
      let ${item} = ${input};
      ${check}${keep}
    }
    ${changes ? `${value} = ${copy} ?? ${value};` : ""}
  } else ${refuse}\n`;
}

/** Calls the function that is generated for some plan, with a trail rather than a scope. `isDoubt`: it may reach a reference. */
export function emitPart(unit: Unit, getPlan: () => Plan, value: string, place: Place, isDoubt: boolean): string {
  const depth = unit.depth(place);
  if (unit.kind === "quiet")
    return `${unit.tryQuietly(getPlan, value, place, isDoubt)} if (t === NO || t === UNSURE) return t; ${value} = t;\n`;
  return `${value} = ${unit.constant(unit.linker.cell("part", getPlan))}.run(${value}, ${unit.startScope}, ${emitTrail(unit, place)}, ${depth});\n`;
}

/** The parts of one container share a trail, of which only the last key changes. */
function emitTrail(unit: Unit, place: Place): string {
  const up = unit.kind === "root" ? "undefined" : "up";
  const last = place.at(-1);
  if (!last) return up;
  const steps = place.flatMap(({ container, key }) => [container, key]);
  return `((${last.trail} ??= [${up}, ${steps}])[${steps.length}] = ${last.key}, ${last.trail})`;
}

export function emitReference(unit: Unit, plan: CombinatorPlan, value: string, place: Place): string {
  // Only inside a container is it sure that the recursion gets anywhere.
  if (!place.length) return emitCall(unit, plan, value, place);
  const isPlain = `${unit.depth(place)} < ${MAX_DIRECT_DEPTH}${unit.kind === "part" ? " && s.notes === undefined" : ""}`;
  const otherwise = unit.kind === "quiet" ? "return UNSURE;\n" : emitCall(unit, plan, value, place);
  let direct = emitPart(unit, plan.resolve!, value, place, true);
  // A value that passes has no use for a trail. Only the outermost reference tries without one, or a failure would be
  // met again at each level.
  if (unit.kind !== "quiet") {
    const quietly = unit.tryQuietly(plan.resolve!, value, place);
    const first = unit.kind === "root" ? quietly : `t = UNSURE; if (up === undefined) ${quietly}`;
    direct = `${first} if (t !== NO && t !== UNSURE) ${value} = t; else ${direct}`;
  }
  return `if (${isPlain}) { ${direct} } else ${otherwise}`;
}

/** Tries a plan's quiet function, and calls its step for a value that does not pass there. */
export function emitQuietly(unit: Unit, plan: Plan, value: string, place: Place): string {
  const call = emitCall(unit, plan, value, place);
  // In a recursion, each level would try again what has failed below it.
  if (!isRepeatable(plan) || holdsReference(plan)) return call;
  return `${unit.tryQuietly(() => plan, value, place)} if (t === NO || t === UNSURE) ${call}`;
}
