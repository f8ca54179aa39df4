import type { Plan, QuickTest } from "@inv/protocol";

/** A message function is a user's code, and is called for a branch that fails. */
const isSilent = (plan: Plan): boolean => plan.kind !== "validator" || typeof plan.rule.customMessage !== "function";

/** Alternatives that are all pure tests are one, so that a value which passes makes no errors on the way. */
export function quickTestOf(branches: readonly Plan[]): QuickTest | undefined {
  if (!branches.every((branch) => branch.quickTest && branch.children.every(isSilent))) return undefined;
  const firsts = branches.map(({ quickTest }) => quickTest);
  const test = (value: unknown): unknown => {
    for (let index = 0; index < firsts.length; index++) {
      let verdict: unknown = true;
      for (let quick = firsts[index]; quick && verdict === true; quick = quick.next) {
        const { test } = quick;
        verdict = test(value);
      }
      if (verdict !== false) return verdict;
    }
    return false;
  };
  return { test, site: -1, next: undefined };
}
