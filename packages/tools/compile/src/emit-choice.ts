import type { CombinatorPlan, Flow, Plan, Tag } from "@inv/protocol";
import { emitPart } from "./emit-flows.js";
import { emitRead } from "./emit-object.js";
import { holdsReference } from "./plan-facts.js";
import type { Place, Unit } from "./unit.js";

export function emitChoice(
  unit: Unit,
  plan: CombinatorPlan,
  { select, scalarTag, tag: textTag }: Extract<Flow, { kind: "choice" }>,
  value: string,
  place: Place,
): string {
  const tag = textTag ?? scalarTag;
  if (unit.kind === "quiet") {
    // Only a choice with a tag may be repeated.
    const isWhole = unit.size === 1;
    return isWhole
      ? emitDispatch(unit, plan, tag!, value)
      : emitPart(unit, () => plan, value, place, holdsReference(plan));
  }
  const chosen = unit.name("chosen");
  // V8 keeps one record of shapes for each pair of a variable and a property, so each case gets a variable of its own.
  const choose = (index: number): string =>
    `{ const own = ${value}; if (own.constructor === Object) ${chosen} = ${index}; break; }`;
  const branches = plan.children.map((child, index) => {
    const own = unit.name("own");
    return `case ${index}: { let ${own} = ${value};\n${unit.emit(child, own, place, "")}${value} = ${own}; break; }\n`;
  });
  return `let ${chosen} = -1;
    ${tag ? emitSwitch(unit, tag, value, choose) : ""}
    if (${chosen} < 0) ${chosen} = ${unit.constant(select)}(${value}, ${unit.scope(place)});
    switch (${chosen}) {\n${branches.join("")}}\n`;
}

function emitSwitch(
  unit: Unit,
  { key, values }: Tag<unknown>,
  value: string,
  caseFor: (index: number) => string,
): string {
  const cases = values.map((tag, index) => `case ${JSON.stringify(tag)}: ${caseFor(index)}\n`);
  return `if (typeof ${value} === "object" && ${value} !== null) switch (${emitRead(value, unit.key(key))}) {\n${cases.join("")}}\n`;
}

/** The whole of a quiet function that only hands a value to that of its branch. V8 can inline so short a one. */
function emitDispatch(unit: Unit, plan: Plan, tag: Tag<unknown>, value: string): string {
  const handOver = (index: number): string => {
    const branch = plan.children[index]!;
    // A literal refuses what is no record by itself.
    const check = branch.children[0]?.kind === "object" ? "" : `if (!isRecord(${value})) break; `;
    return `${check}return ${unit.callQuietly(() => branch, value, [], holdsReference(branch))};`;
  };
  return `${emitSwitch(unit, tag, value, handOver)}return UNSURE;\n`;
}
