import { isPlainTest } from "@inv/protocol";
import type { Plan, TransformDefinition, UserFunction, ValidatorDefinition } from "@inv/protocol";
import { matcherFor } from "./pattern-matcher.js";
import { holdsReference } from "./plan-facts.js";
import type { Place, Unit } from "./unit.js";

/** Calls a plan's own step. */
export function emitCall(unit: Unit, plan: Plan, value: string, place: Place): string {
  if (unit.kind === "quiet") {
    if (holdsReference(plan)) unit.linker.doubts++;
    return "return UNSURE;\n";
  }
  unit.linker.compileChildren(plan);
  return `${value} = ${unit.constant(plan)}.run(${value}, ${unit.scope(place)});\n`;
}

/** A validator's test, or a quicker one of the same meaning. */
export const testOf = ({ test, impure, meta }: ValidatorDefinition): UserFunction =>
  (!impure && meta?.pattern && matcherFor(meta.pattern)) || test;

/** The call of a user's function, or nothing where its context cannot be written out. */
function callOf(
  unit: Unit,
  fn: UserFunction,
  impure: boolean | undefined,
  value: string,
  place: Place,
): string | undefined {
  if (!impure && fn.length === 1) return `${unit.constant(fn)}(${value})`;
  const context = unit.context(place);
  return context && `${unit.constant(fn)}(${value}, ${context})`;
}

/** A comparison in the source sees only this rule's numbers, where a shared closure would see every bound's. */
function withBound(
  unit: Unit,
  { impure, meta }: ValidatorDefinition,
  value: string,
  call: string | undefined,
): string | undefined {
  const { operator = "", limit } = meta?.bound ?? {};
  if (!call || impure || ![">=", "<=", ">", "<"].includes(operator) || typeof limit !== "number") return call;
  return `(typeof ${value} === "number" ? ${value} ${operator} ${Number.isFinite(limit) ? limit : unit.constant(limit)} : ${call})`;
}

const catching = (unit: Unit, code: string, value: string, place: Place, exit: string): string =>
  `try { ${code} } catch (thrown) { acceptThrown(thrown, ${value}, ${unit.scope(place)}); break ${exit}; }\n`;

export function emitValidator(unit: Unit, plan: Plan, value: string, place: Place, exit: string): string {
  const marker = plan.rule as ValidatorDefinition;
  const call = withBound(unit, marker, value, callOf(unit, testOf(marker), !isPlainTest(plan), value, place));
  if (!call) return emitCall(unit, plan, value, place);
  if (unit.kind === "quiet") return `if ((t = ${call}) !== true) return t === false ? NO : drop(t);\n`;
  const check = `if ((t = ${call}) !== true && fails(${unit.constant(marker)}, t, ${value}, ${unit.failureSite(place)})) break ${exit};`;
  return catching(unit, check, value, place, exit);
}

export function emitConversion(
  unit: Unit,
  plan: Plan,
  { convert, impure }: Pick<TransformDefinition, "convert" | "impure">,
  value: string,
  place: Place,
  exit: string,
): string {
  let call = callOf(unit, convert, impure, value, place);
  if (call && unit.linker.isHosted)
    call = unit.kind === "quiet" ? undefined : `s.call(${unit.constant(convert)}, ${value}, "conversion")`;
  if (!call) return emitCall(unit, plan, value, place);
  // Only a marker or a promise needs reading, and with it a scope.
  const isSpecial = `(typeof t === "object" ? t !== null : typeof t === "function") && (t[KIND] || t.then)`;
  if (unit.kind === "quiet") return `t = ${call}; if (${isSpecial}) return drop(t); ${value} = t;\n`;
  const code = `t = ${call}; ${value} = ${isSpecial} ? converted(t, ${value}, ${unit.scope(place)}) : t;`;
  return catching(unit, code, value, place, exit);
}

export function emitFunction(unit: Unit, plan: Plan, value: string, place: Place, exit: string): string {
  const call = callOf(unit, plan.rule as UserFunction, true, value, place);
  if (!call) return emitCall(unit, plan, value, place);
  const code = `if ((t = ${call}) !== undefined) ${value} = ${unit.scope(place)}.accept(t, ${value});`;
  return catching(unit, code, value, place, exit);
}
