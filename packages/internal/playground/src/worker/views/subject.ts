import type { Result } from "@inv/core";
import type { Options, Rules } from "@inv/protocol";

/** What each view is drawn from. */
export interface Subject {
  readonly rules: Rules;
  readonly makeValue: () => unknown;
  readonly options: Options | undefined;
  readonly result: Result<unknown>;
  /** A rule returned a promise. */
  readonly waits: boolean;
}
