import type { PreparedValidator } from "@inv/core";
import type { Plan } from "@inv/protocol";
import type { Compiler } from "./compiler.js";
import { isRepeatable } from "./plan-facts.js";
import { Unit } from "./unit.js";

const MAX_ONE_PASS_SIZE = 10;

type EntryPoints = Pick<PreparedValidator, "try" | "validate" | "test">;

/**
 * Generates the entry points themselves, so that each validator's calls have their own feedback in V8. They serve
 * calls with no options, and hand the others to `general`.
 */
export function generateEntryPoints(compiler: Compiler, plan: Plan, general: EntryPoints): EntryPoints {
  const unit = new Unit("root", compiler);
  const body = unit.emit(plan, "value", [], "");
  // Code that makes no errors is a fraction as long, and V8 optimizes it sooner and better.
  const triesQuietly = unit.size > MAX_ONE_PASS_SIZE && isRepeatable(plan);
  const others = unit.constant(general);
  const verdict = unit.constant(compiler.cell("quiet", () => plan, true));
  // Spreading `arguments` would have V8 build that object on every call, once any call had options.
  const handOver = (to: string): string =>
    `(arguments.length > 2 ? ${to}(value, options, undefined) : ${to}(value, options))`;
  const hasOptions = "options !== undefined || arguments.length > 2";
  return unit.link(`
    let result;
    function ${triesQuietly ? "runWithErrors" : "run"}(value) {
      let s, t;
      try {\n${body}} catch (thrown) { stop(thrown, ${unit.startScope}); }
      if (s === undefined) return value;
      result = resultOf(value, s);
      return UNSURE;
    }
    ${triesQuietly ? `function run(value) { let t; ${unit.tryQuietly(() => plan, "value", [])} return t === NO || t === UNSURE ? runWithErrors(value) : t; }` : ""}
    function takeResult() {
      const taken = result;
      result = undefined;
      return taken;
    }
    // These two are small enough for V8 to inline in their callers, which spares a passing value its result object.
    function attempt(value, options) {
      if (${hasOptions}) return ${handOver(`${others}.try`)};
      value = run(value);
      return value !== UNSURE ? { ok: true, value } : takeResult();
    }
    function validate(value, options) {
      if (${hasOptions}) return unwrap(${handOver(`${others}.try`)}, validate);
      value = run(value);
      return value !== UNSURE ? value : unwrap(takeResult(), validate);
    }
    function test(value, options) {
      if (${hasOptions}) return ${handOver(`${others}.test`)};
      let output = UNSURE;
      // Only what may be repeated has run, so after an exception the general step can start again and deal with it.
      try { output = ${verdict}.run(value, 0, ${unit.maxDepth}); } catch {}
      if (output !== NO && output !== UNSURE) return true;
      return (output === UNSURE || ${unit.constant(compiler)}.doubts > 0) && ${others}.test(value);
    }
    return { try: attempt, validate, test };`);
}
