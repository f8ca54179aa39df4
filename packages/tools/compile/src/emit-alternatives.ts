import {
  judge,
  type CombinatorPlan,
  type Failure,
  type Plan,
  type Scope,
  type ValidatorDefinition,
} from "@inv/protocol";
import { emitCall, testOf } from "./emit-leaf.js";
import { holdsReference, isRepeatable, isSilentTest } from "./plan-facts.js";
import { isMissing, type Place, type Unit } from "./unit.js";

/** Source for alternatives in which a pass makes no errors. */
export function emitAlternatives(unit: Unit, plan: CombinatorPlan, value: string, place: Place): string {
  if (plan.children.every((branch) => branch.children.every(isSilentTest))) return emitTests(unit, plan, value, place);
  // Recursive branches would take exponential time without the results that the step has them share.
  const end = plan.children.findIndex((branch) => !isRepeatable(branch) || holdsReference(branch));
  const quiet = end < 0 ? plan.children : plan.children.slice(0, end);
  const call = emitCall(unit, plan, value, place);
  const tries = quiet.map((branch) => `if (t === NO) { ${unit.tryQuietly(() => branch, value, place)} }\n`);
  const refuse = unit.kind === "quiet" && end < 0 ? "if (t === NO) return NO;" : "";
  return `t = NO;\n${tries.join("")}${refuse} if (t !== NO && t !== UNSURE) ${value} = t; else ${call}`;
}

/** Inlines alternatives that are all plain tests, as in `either([isString, isNumber])`. */
function emitTests(unit: Unit, plan: CombinatorPlan, value: string, place: Place): string {
  const done = unit.name("alternatives");
  const unsure = unit.name("unsure");
  const failed = plan.children.map(() => unit.name("failed"));
  const branches = plan.children.map((branch, index) => {
    const tests = branch.children
      .filter((member) => member.sees !== "only")
      .map((member) => member.rule as ValidatorDefinition)
      .map(
        (marker) =>
          `if ((t = ${unit.constant(testOf(marker))}(${value})) !== true) ${failed[index]} = ${unit.constant(marker)};`,
      );
    return `${tests.map((test) => `${test} else `).join("")}break ${done};\nif (t !== false) { drop(t); break ${unsure}; }\n`;
  });
  const report = unit.failing(
    () => `${unit.constant(reporterFor(plan))}([${failed}], ${value}, ${unit.scope(place)}); break ${done};`,
  );
  // A missing value, an odd verdict or an exception is for the step itself to deal with.
  const call = unit.kind === "quiet" ? "return UNSURE;" : `${unit.constant(plan)}.run(${value}, ${unit.scope(place)});`;
  return `${done}: {
    ${unsure}: if (!${isMissing(value)}) {
      let ${failed};
      try { ${branches.join("")} } catch { break ${unsure}; }
      ${report}
    }
    ${call}
  }\n`;
}

/** Has the combinator word its own failure, from branches that repeat what was found rather than test again. */
function reporterFor(plan: CombinatorPlan): (failures: Failure[], value: unknown, scope: Scope) => void {
  const found = new WeakMap<object, Failure[]>();
  plan.children.forEach((branch: Plan, index) => {
    const run = branch.run.bind(branch);
    branch.quickTest = undefined;
    branch.run = (value, scope) => {
      const failures = scope.notes && found.get(scope.notes);
      return failures ? judge(failures[index]!, false, value, scope) : run(value, scope);
    };
  });
  return (failures, value, scope) => {
    const fork = scope.fork(scope.errors);
    fork.notes = { ...scope.notes };
    found.set(fork.notes, failures);
    plan.run(value, fork);
  };
}
