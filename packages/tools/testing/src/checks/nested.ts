import { tryValidate, type Result } from "@inv/core";
import { annotateErrors, type Options, type Rules } from "@inv/protocol";
import { describeOutcome, differenceOf, outcomeOf } from "../outcome.js";

/** A rule must say the same of a property as of the root, with longer paths. `undefined` stands for an absent key. */
export async function checkNested(
  rule: Rules,
  value: unknown,
  atRoot: Result<unknown>,
  options: Options | undefined,
): Promise<string[]> {
  // One level more ends the run one level sooner.
  if (atRoot.errors?.some(({ code }) => code === "tooDeep")) return [];
  const holder = value === undefined ? {} : { field: value };
  const warnings = annotateErrors({ pathSegments: ["field"], errors: atRoot.warnings ?? [] });
  const expected: Result<unknown> = atRoot.ok
    ? { ok: true, value: Object.is(atRoot.value, value) ? holder : { field: atRoot.value }, warnings }
    : { ok: false, errors: annotateErrors({ pathSegments: ["field"], errors: atRoot.errors }), warnings };
  const nested = await outcomeOf(() => tryValidate(holder, { field: rule }, options));
  const difference = differenceOf(nested, expected, holder);
  if (!difference) return [];
  const found = difference.endsWith("warnings") ? difference : describeOutcome(nested);
  return [`as the property 'field' it ${found}, which is not what it does at the root`];
}
