import type { Result } from "@inv/core";
import { printable, type Plan, type ValidationError } from "@inv/protocol";
import { SECRET } from "../awkward-values.js";
import { isCode } from "./marker.js";
import { describeOutcome, describeThrown } from "../outcome.js";
import type { Probe, Samples } from "../samples.js";
import { isSameStructure } from "../structure.js";

/** Where a result is not what its sample says. */
export function* checkExpected(result: Result<unknown>, probe: Probe, samples: Samples, plan: Plan): Generator<string> {
  const { expected, value, output } = probe;
  if (!expected) return;
  const isSkipped = (value === undefined || value === null) && !plan.seesMissing();
  const hint = isSkipped ? "; a rule skips missing values unless it declares seesMissing" : "";
  if (!result.ok) {
    if (expected !== "reject") return yield `must pass, but ${describeOutcome(result)}`;
    yield* checkWording(result.errors[0]!, samples);
  } else if (expected === "reject") yield `must fail, but passes${hint}`;
  else if (expected === "warn") {
    if (result.warnings?.length) yield* checkWording(result.warnings[0]!, samples);
    else yield `must warn, but passes with no warning${hint}`;
  } else if (expected === "convert") {
    if (!isSameStructure(result.value, output)) yield `passes, but with another output than the sample gives${hint}`;
  } else if (!Object.is(result.value, value))
    yield "must come out as it went in; if it should not, move it to converts";
  else if (samples.warns && result.warnings?.length)
    yield "must pass with no warning; if it should warn, move it to warns";
}

function* checkWording({ code, message }: ValidationError, samples: Samples): Generator<string> {
  if (code !== (samples.code ?? code)) yield `must have the code ${samples.code}, but has ${printable(code)}`;
  if (message !== (samples.message ?? message))
    yield `must have the message "${samples.message}", but has "${message}"`;
}

/** What keeps errors from being fit to switch on, to send and to log. */
export function* checkErrors(errors: readonly ValidationError[]): Generator<string> {
  for (const error of errors) {
    const { code, message, details, subErrors = [] } = error;
    if (!isCode(code)) yield `has an error whose code is no name, such as "isEven"`;
    if (!message) yield "has an error with an empty message";
    try {
      const shown = JSON.stringify({ ...error.toJSON(), subErrors: [], message: details.ownMessage ? "" : message });
      if (shown.includes(SECRET)) yield "is quoted in an error's message, code or params; inputs hold passwords";
    } catch (thrown) {
      yield `has an error that cannot be turned into JSON: ${describeThrown(thrown)}`;
    }
    yield* checkErrors(subErrors);
  }
}
