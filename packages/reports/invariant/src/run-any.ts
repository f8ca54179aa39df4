import { attempt, type Failure, type Plan, type Scope, type Step, type ValidationError } from "@inv/protocol";
import { evaluate } from "./run-all.js";

const mayRecurse = (plan: Plan): boolean =>
  (plan.kind === "combinator" && !!(plan.resolve ?? plan.rule.meta?.easy)) || plan.children.some(mayRecurse);

const newMap = (): Map<unknown, unknown> => new Map();

/** The step of `mode: "any"`: each branch is tried on the original value, and the first that passes gives the output. */
export function runAny(branches: readonly Plan[], { code, params }: Failure, shortCircuit: boolean): Step {
  const shares = branches.some(mayRecurse);
  const tries = branches.map((list) => ({ run: (value: unknown, fork: Scope) => evaluate(list, value, fork) }));
  return (value: unknown, scope) => {
    let { notes } = scope;
    // Recursive branches share their results. The map comes through `call`, so an async run gets the same one again.
    if (shares && !notes?.shared) notes = { ...notes, shared: scope.call(newMap, value) as Map<unknown, unknown> };
    const failures: ValidationError[][] = [];
    const outputs: unknown[] = [];
    for (const branch of tries) {
      const fork = scope.fork();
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
