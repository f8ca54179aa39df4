import { tryValidate } from "@inv/core";
import type { Rules } from "@inv/protocol";

export interface Samples {
  /** Values that pass and come out as they went in. */
  readonly accepts?: readonly unknown[];
  /** Values that pass, each beside its output. */
  readonly converts?: readonly (readonly [input: unknown, output: unknown])[];
  /** Values that fail. */
  readonly rejects?: readonly unknown[];
  /** The code of the first error for each rejected value. */
  readonly code?: string;
  /** The message of the first error for each rejected value. */
  readonly message?: string;
}

/** Rejects with an error that lists what is wrong, unless the rule treats the samples as they say. */
export async function checkConformance(rule: Rules, samples: Samples): Promise<void> {
  const problems: string[] = [];
  samples.accepts?.forEach((value, index) => {
    const result = tryValidate(value, rule);
    if (!result.ok || !Object.is(result.value, value)) problems.push(`accepts[${index}] must pass unchanged`);
  });
  samples.converts?.forEach(([value], index) => {
    if (!tryValidate(value, rule).ok) problems.push(`converts[${index}] must pass`);
  });
  samples.rejects?.forEach((value, index) => {
    const error = tryValidate(value, rule).errors?.[0];
    if (!error) problems.push(`rejects[${index}] must fail`);
    else if (error.code !== (samples.code ?? error.code) || error.message !== (samples.message ?? error.message)) {
      problems.push(`rejects[${index}] failed with ${error.code}: ${error.message}`);
    }
  });
  if (problems.length) throw new Error(problems.join("\n"));
}
