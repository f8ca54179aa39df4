import { ensure, hasPlainPrototype, printable, type Options } from "@inv/protocol";

/** Gives a schema's verdict on a JSON value, or `undefined` if it cannot tell. */
export type SchemaEvaluator = (schema: Record<string, unknown>, value: unknown) => boolean | undefined;

export interface Samples {
  /** Values that pass and come out as they went in. */
  readonly accepts?: readonly unknown[];
  /** Values that pass, each beside its output, which is compared by structure. */
  readonly converts?: readonly (readonly [input: unknown, output: unknown])[];
  /** Values that fail. */
  readonly rejects?: readonly unknown[];
  /** Values that pass with a warning. If this is given, those in `accepts` must have none. */
  readonly warns?: readonly unknown[];
  /** The code of the first error for each rejected value, and of the first warning for each in `warns`. */
  readonly code?: string;
  /** The message of the first error for each rejected value, and of the first warning for each in `warns`. */
  readonly message?: string;
  /** The options of every run, for a rule that reads `context.data`. */
  readonly options?: Options;
  /** The rule returns promises, so only the async engine runs it, and only on the samples. */
  readonly async?: boolean;
  /** Takes the place of the built-in evaluator, which skips `format`. It is given schemas in the 2020-12 dialect. */
  readonly evaluateSchema?: SchemaEvaluator;
}

/** A value to try, and what must come of it. One that is no sample may pass or fail. */
export interface Probe {
  readonly label: string;
  readonly value: unknown;
  readonly expected?: "accept" | "convert" | "reject" | "warn";
  readonly output?: unknown;
}

const FIELDS = ["accepts", "converts", "rejects", "warns", "code", "message", "options", "async", "evaluateSchema"];

/** Throws a `RuleError` where the samples would let a check pass with nothing checked. */
export function probesFor(samples: Samples): Probe[] {
  ensure(hasPlainPrototype(samples as unknown), "Write checkConformance(rule, { accepts, converts, rejects })");
  for (const field of Object.keys(samples)) {
    ensure(FIELDS.includes(field), `checkConformance has no '${printable(field)}'; use one of: ${FIELDS.join(", ")}`);
  }
  const { accepts = [], converts = [], rejects = [], warns = [], code, message } = samples;
  ensure([accepts, converts, rejects].every(Array.isArray), "accepts, converts and rejects must be arrays");
  ensure(Array.isArray(warns), "warns must be an array");
  ensure(
    converts.every((pair) => Array.isArray(pair) && pair.length === 2),
    "converts must hold [input, output] pairs",
  );
  ensure(
    accepts.length + converts.length + rejects.length + warns.length,
    "checkConformance needs at least one sample",
  );
  ensure(
    rejects.length || warns.length || (code ?? message) === undefined,
    "code and message speak of rejects; give at least one",
  );
  return [
    ...Array.from(accepts, (value, at): Probe => ({ label: `accepts[${at}]`, value, expected: "accept" })),
    ...converts.map(([value, output], at): Probe => ({ label: `converts[${at}]`, value, expected: "convert", output })),
    ...Array.from(rejects, (value, at): Probe => ({ label: `rejects[${at}]`, value, expected: "reject" })),
    ...Array.from(warns, (value, at): Probe => ({ label: `warns[${at}]`, value, expected: "warn" })),
  ];
}
