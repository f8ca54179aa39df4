import type { PreparedValidator } from "@inv/core";
import type { Plan } from "@inv/protocol";
import type { Compiler } from "./compiler.js";
import { Unit } from "./unit.js";

type EntryPoints = Pick<PreparedValidator, "try" | "validate" | "test">;

/**
 * Generates the entry points themselves, so that each validator's calls have their own feedback in V8. They serve
 * calls with no options, and hand the others to `general`.
 */
export function generateEntryPoints(compiler: Compiler, plan: Plan, general: EntryPoints): EntryPoints {
  const unit = new Unit("root", compiler);
  const body = unit.emit(plan, "value", [], "");
  const others = unit.constant(general);
  const verdict = unit.constant(compiler.cell("verdict", () => plan));
  // Spreading `arguments` would have V8 build that object on every call, once any call had options.
  const handOver = (to: string): string =>
    `(arguments.length > 2 ? ${to}(value, options, undefined) : ${to}(value, options))`;
  const hasOptions = "options !== undefined || arguments.length > 2";
  return unit.link(`
    function attempt(value, options) {
      if (${hasOptions}) return ${handOver(`${others}.try`)};
      let s, t;
      try {\n${body}} catch (thrown) { stop(thrown, ${unit.startScope}); }
      return s === undefined || s.errors.length === 0 ? { ok: true, value } : failure(s);
    }
    function validate(value, options) {
      return unwrap(${hasOptions} ? ${handOver("attempt")} : attempt(value), validate);
    }
    function test(value, options) {
      if (${hasOptions}) return ${handOver(`${others}.test`)};
      let verdict;
      // Only pure tests have run, so after an exception the general step can start again and deal with it.
      try { verdict = ${verdict}.run(value, 0); } catch {}
      return verdict || ((verdict === undefined || ${unit.constant(compiler)}.doubts > 0) && ${others}.test(value));
    }
    return { try: attempt, validate, test };`);
}
