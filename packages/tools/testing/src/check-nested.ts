import { tryValidate, type Result } from "@inv/core";
import { annotateErrors, type Options, type Rules } from "@inv/protocol";
import { describeOutcome, differenceOf, outcomeOf } from "./outcome.js";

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
  const expected: Result<unknown> = atRoot.ok
    ? { ok: true, value: Object.is(atRoot.value, value) ? holder : { field: atRoot.value } }
    : { ok: false, errors: annotateErrors({ pathSegments: ["field"], errors: atRoot.errors }) };
  const nested = await outcomeOf(() => tryValidate(holder, { field: rule }, options));
  if (!differenceOf(nested, expected, holder)) return [];
  return [`as the property 'field' it ${describeOutcome(nested)}, which is not what it does at the root`];
}
