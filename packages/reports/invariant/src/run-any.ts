import {
  attempt,
  notesForAlternatives,
  type Failure,
  type Plan,
  type Scope,
  type Step,
  type ValidationError,
} from "@inv/protocol";
import { evaluate } from "./run-all.js";

/** The step of `mode: "any"`: each branch is tried on the original value, and the first that passes gives the output. */
export function runAny(branches: readonly Plan[], { code, params }: Failure, shortCircuit: boolean): Step {
  const notesAt = notesForAlternatives(branches);
  const tries = branches.map((list) => ({ run: (value: unknown, fork: Scope) => evaluate(list, value, fork) }));
  return (value: unknown, scope) => {
    const notes = notesAt(value, scope);
    const failures: ValidationError[][] = [];
    const outputs: unknown[] = [];
    for (const branch of tries) {
      // Only the branch that gives the output may warn. An engine that has no warnings has no `isolate`.
      const fork = (outputs.length && scope.isolate?.()) || scope.fork();
      fork.notes = notes;
      const output = attempt(branch, value, fork);
      if (fork.errors.length) failures.push(fork.errors);
      else if (shortCircuit) return output;
      else outputs.push(output);
    }
    if (outputs.length) return outputs[0];
    return scope.fail({ code, params, message: "Must satisfy at least one of:" }, value, oneDeepTree(failures.flat()));
  };
}

/** Each recursive branch can repeat the whole tree of the level below, which doubles it. So one deep tree is kept. */
function oneDeepTree(errors: ValidationError[]): ValidationError[] {
  let trees = 0;
  return errors.filter(({ subErrors }) => !subErrors?.some((below) => below.subErrors) || !trees++);
}
