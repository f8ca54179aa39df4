import type { QuickTest } from "../contract/plan.js";
import type { Loose } from "../types/rules.js";

/** Whether a value is present, and surely passes unchanged. If not, it is for the plan's step to find out and to say why. */
export function passesQuickly(quick: QuickTest | undefined, value: unknown): boolean {
  if (quick === undefined || value === undefined || value === null) return false;
  try {
    for (; quick !== undefined; quick = quick.next) {
      const { test } = quick;
      const verdict = test(value);
      if (verdict !== true) return giveUp(verdict);
    }
    return true;
  } catch {
    // The step will meet the exception again.
    return false;
  }
}

/** The step will refuse a promise, but this one's rejection must be handled too. */
function giveUp(verdict: Loose): false {
  verdict?.catch?.(() => {});
  return false;
}
