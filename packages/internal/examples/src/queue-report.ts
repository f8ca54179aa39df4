import { check, type CheckReport } from "@inv/check";
import { hasMethod } from "@inv/has-method";
import { invariant } from "@inv/invariant";

const canBeDrained = invariant("`queue` can be drained", [
  invariant("`queue` is not empty", (queue) => queue.size > 0 || "`queue` has no items"),
  hasMethod("shift"),
  hasMethod("at"),
]);

/** The report on a `Set` that was passed where a queue is wanted. */
export const queueReport = (): CheckReport => check(canBeDrained, new Set(["job"]));
