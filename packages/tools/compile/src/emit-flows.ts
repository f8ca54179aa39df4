import type { CombinatorPlan, Flow, Plan } from "@inv/protocol";
import { emitCall } from "./emit-leaf.js";
import { emitRead } from "./emit-object.js";
import { mayChange } from "./plan-facts.js";
import { differs, type Place, type Unit } from "./unit.js";

/** Deeper than this, a reference runs its own step, which guards the stack. */
const MAX_DIRECT_DEPTH = 64;

export function emitItems(unit: Unit, plan: CombinatorPlan, value: string, place: Place): string {
  const child = plan.children[0]!;
  const [scope, index, input, item, copy] = ["scope", "index", "input", "item", "copy"].map((stem) => unit.name(stem));
  const changes = mayChange(child) && unit.kind !== "verdict";
  const check = unit.emit(child, item!, [...place, { container: value, key: index!, scope: scope! }], "");
  const keep = changes ? `if (${differs(input!, item!)}) (${copy} ??= [...${value}])[${index}] = ${item};` : "";
  const refuse = unit.failing(() => `${unit.scope(place)}.fail(${unit.constant(plan.rule)}, ${value});`);
  return `if (Array.isArray(${value})) {
    ${unit.checkDepth(value, place)}
    let ${scope}, ${copy};
    for (let ${index} = 0; ${index} < ${value}.length; ${index}++) {
      const ${input} = ${value}[${index}];
      let ${item} = ${input};
      ${check}${keep}
    }
    ${changes ? `${value} = ${copy} ?? ${value};` : ""}
  } else ${refuse}\n`;
}

export function emitChoice(
  unit: Unit,
  plan: CombinatorPlan,
  { select, tag }: Extract<Flow, { kind: "choice" }>,
  value: string,
  place: Place,
): string {
  const chosen = unit.name("chosen");
  let source = `let ${chosen} = -1;\n`;
  if (tag) {
    // Each case asks about the object for itself, since there it sees one shape rather than all of them.
    const cases = tag.values.map(
      (name, index) => `case ${unit.key(name)}: if (${value}.constructor === Object) ${chosen} = ${index}; break;\n`,
    );
    source += `if (typeof ${value} === "object" && ${value} !== null) switch (${emitRead(value, unit.key(tag.key))}) {\n${cases.join("")}}\n`;
  }
  const ask =
    unit.kind === "verdict" ? "return;" : `${chosen} = ${unit.constant(select)}(${value}, ${unit.scope(place)});`;
  const branches = plan.children.map(
    (child, index) => `case ${index}: { ${unit.emit(child, value, place, "")} break; }\n`,
  );
  return `${source}if (${chosen} < 0) ${ask}\nswitch (${chosen}) {\n${branches.join("")}}\n`;
}

/** Calls the function that is generated for some plan, handing it a trail rather than a scope. */
export function emitPart(unit: Unit, getPlan: () => Plan, value: string, place: Place): string {
  const depth = unit.depth(place);
  if (unit.kind === "verdict") {
    return `if ((t = ${unit.constant(unit.linker.cell("verdict", getPlan))}.run(${value}, ${depth})) !== true) return t;\n`;
  }
  const trail = [unit.kind === "root" ? "undefined" : "up", ...place.flatMap(({ container, key }) => [container, key])];
  return `${value} = ${unit.constant(unit.linker.cell("part", getPlan))}.run(${value}, ${unit.startScope}, [${trail}], ${depth});\n`;
}

export function emitReference(unit: Unit, plan: CombinatorPlan, value: string, place: Place): string {
  // Only inside a container is it sure that the recursion gets anywhere.
  if (!place.length) return emitCall(unit, plan, value, place);
  const isPlain = `${unit.depth(place)} < ${MAX_DIRECT_DEPTH}${unit.kind === "part" ? " && s.notes === undefined" : ""}`;
  const otherwise = unit.kind === "verdict" ? "return;\n" : emitCall(unit, plan, value, place);
  return `if (${isPlain}) ${emitPart(unit, plan.resolve!, value, place)} else ${otherwise}`;
}
