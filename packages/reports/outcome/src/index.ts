export { display, type DisplayedFailures, type DisplayedOutcome } from "./display.js";
export { assert, InvariantError, isInvariantError, type InvariantErrorOptions } from "./invariant-error.js";
export { compose, ensureOutcome, fail, ifExists, isOutcome, path, success } from "./outcome.js";
export type { FailureInfo, Outcome } from "./outcome.js";
