import type { Result } from "@inv/core";
import { formatPath, printable, type ValidationError } from "@inv/protocol";
import { isSameStructure } from "./structure.js";

/** What came of one run. */
export type Outcome = Result<unknown> | { readonly ok?: undefined; readonly thrown: unknown };

export async function outcomeOf(run: () => Result<unknown> | Promise<Result<unknown>>): Promise<Outcome> {
  try {
    return await run();
  } catch (thrown) {
    return { thrown };
  }
}

export const describeThrown = (thrown: unknown): string =>
  thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : `something that is no Error (${typeof thrown})`;

const describeError = ({ code, message, path }: ValidationError): string =>
  `${printable(code)} "${message}"${path.length ? ` at ${formatPath(path)}` : ""}`;

export function describeOutcome(outcome: Outcome): string {
  if (outcome.ok === undefined) return `throws ${describeThrown(outcome.thrown)}`;
  if (outcome.ok) return "passes";
  const more = outcome.errors.length - 1;
  return `fails with ${describeError(outcome.errors[0]!)}${more ? ` and ${more} more` : ""}`;
}

const essenceOf = (errors: readonly ValidationError[]): unknown[] =>
  errors.map(({ code, message, path, params, subErrors = [] }) => [code, message, path, params, essenceOf(subErrors)]);

const differenceOfWarnings = ({ warnings = [] }: Result<unknown>, expected: Result<unknown>): string | undefined =>
  isSameStructure(essenceOf(warnings), essenceOf(expected.warnings ?? [])) ? undefined : "gives other warnings";

/** How an outcome differs from the one that it should equal, if it does. */
export function differenceOf(outcome: Outcome, expected: Result<unknown>, input: unknown): string | undefined {
  if (outcome.ok && expected.ok) {
    const copiesAlike = Object.is(outcome.value, input) === Object.is(expected.value, input);
    if (!copiesAlike || !isSameStructure(outcome.value, expected.value)) return "gives another output";
    return differenceOfWarnings(outcome, expected);
  }
  if (outcome.ok === false && !expected.ok) {
    if (isSameStructure(essenceOf(outcome.errors), essenceOf(expected.errors)))
      return differenceOfWarnings(outcome, expected);
  }
  const [found, wanted] = [describeOutcome(outcome), describeOutcome(expected)];
  return found === wanted ? "gives errors with other details" : `${found}, where validateValue ${wanted}`;
}
