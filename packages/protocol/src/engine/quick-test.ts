import type { QuickTest } from "../contract/plan.js";
import type { Loose } from "../types/rules.js";

/** Whether a value is present, and surely passes unchanged. If not, it is for the plan's step to find out and to say why. */
export function passesQuickly(quick: QuickTest | undefined, value: unknown): boolean {
  if (quick === undefined || value === undefined || value === null) return false;
  try {
    for (; quick !== undefined; quick = quick.next) {
      const verdict = verdictOf(quick, value);
      if (verdict !== true) return giveUp(verdict);
    }
    return true;
  } catch {
    // The step will meet the exception again.
    return false;
  }
}

/** V8 inlines a call only where it always meets the same code. A call for each site saves a tenth of a run. */
// prettier-ignore
function verdictOf({ test, site }: QuickTest, value: unknown): unknown {
  switch (site) {
    case 0: return test(value);
    case 1: return test(value);
    case 2: return test(value);
    case 3: return test(value);
    case 4: return test(value);
    case 5: return test(value);
    case 6: return test(value);
    case 7: return test(value);
    case 8: return test(value);
    case 9: return test(value);
    case 10: return test(value);
    case 11: return test(value);
    default: return test(value);
  }
}

/** The step will refuse a promise, but this one's rejection must be handled too. */
function giveUp(verdict: Loose): false {
  if (verdict) verdict.catch?.(() => {});
  return false;
}
