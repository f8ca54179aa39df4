import type { Plan, Rules } from "@inv/protocol";
import { ROOT } from "./place.js";
import { prepareFor, type View } from "./preparation.js";

/** What a view can deal with. */
export interface PrepareOptions {
  /**
   * Rules that stand in several places get one plan, which makes it a graph rather than a tree. Whoever walks it must
   * note where they have been, and may replace steps only in `view`.
   */
  readonly shares?: boolean;
  /** The view replaces the step of no validator that has a quick test, and does not mind its steps being skipped. */
  readonly quick?: boolean;
  /** The latest version of markers. The default is 1, and with 2 the view must pass warnings on. */
  readonly version?: number;
}

/**
 * Checks rules for mistakes, and turns them into a plan.
 * @example tryPlan(prepare(rules), value, readOptions(options))
 */
export const prepare = (
  rules: Rules,
  view?: View,
  { shares = false, quick = shares && !view, version = 1 }: PrepareOptions = {},
): Plan => prepareFor({ view, shares, isUnwatched: quick, version, recall: undefined }, rules, ROOT);

/**
 * A view that leaves a plan as it is.
 * @deprecated Every plan has the fastest steps already.
 */
export function tune(plan: Plan): Plan {
  return plan;
}
