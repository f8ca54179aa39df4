// What differs from a release on purpose. Anything else that differs is a break.

/** One line of programs/observe-views.js. */
export interface Observation {
  readonly view: string;
  /** The rules, as text. */
  readonly rules: string;
  readonly found: unknown;
}

/** Text that the examples of a release show, and its wording today. */
export const REWORDED: readonly [released: string, today: string][] = [
  ["Too many errors (limit 2)", "Too many errors: checking stopped after 2; mend these, or raise maxErrors"],
];

/** Wrong results of a release that have been corrected, each with a test for the differences that it explains. */
export const CORRECTED: Readonly<Record<string, (then: Observation, now: Observation) => boolean>> = {};
