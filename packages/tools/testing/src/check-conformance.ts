import { prepare, readOptions } from "@inv/core";
import { setItems, type Plan, type Rules } from "@inv/protocol";
import { awkwardValues } from "./awkward-values.js";
import { watchConduct } from "./checks/declarations.js";
import { checkIterator, isIterator, iteratorOf } from "./checks/iterator.js";
import { checkMarkers, checkTest } from "./checks/marker.js";
import { checkNested } from "./checks/nested.js";
import { outputCheckFor, type OutputCheck } from "./checks/output.js";
import { checkErrors, checkExpected } from "./checks/result.js";
import { schemaCheckFor, type SchemaCheck } from "./checks/schema.js";
import { enginesFor, type Engine } from "./engines.js";
import { evaluateSchema } from "./evaluate-schema.js";
import { describeOutcome, describeThrown, differenceOf, outcomeOf } from "./outcome.js";
import { probesFor, type Probe, type Samples } from "./samples.js";
import { watch } from "./structure.js";
import { traceRun } from "./trace.js";

const WRITTEN_TO = "was written to; return a changed copy instead";

interface Subject {
  readonly rule: Rules;
  readonly samples: Samples;
  readonly plan: Plan;
  readonly engines: [name: string, run: Engine][];
  readonly checkSchema: SchemaCheck;
  readonly checkOutput: OutputCheck;
}

/**
 * Checks that a rule treats the samples as they say, and keeps the protocol on them and on awkward values, in every
 * engine. The promise rejects with an error that lists what is wrong, so return it or await it.
 * @example test("isEven", () => checkConformance(isEven, { accepts: [2], rejects: [3, "2"], code: "isEven" }))
 */
export async function checkConformance(rule: Rules, samples: Samples): Promise<void> {
  const probes = [...probesFor(samples), ...(samples.async ? [] : awkwardValues())];
  readOptions(samples.options);
  const subject = prepareSubject(rule, samples);

  // One fault shows on many values, so each is told once, with the values that show it.
  const labels = new Map<string, string[]>();
  for (const probe of probes) {
    for (const problem of new Set(await (isIterator(probe.value) ? checkOneShot : checkProbe)(subject, probe))) {
      labels.set(problem, [...(labels.get(problem) ?? []), probe.label]);
    }
  }
  if (labels.size) throw failure([...labels].map(([problem, found]) => `${listOf(found)}: ${problem}`));
}

function prepareSubject(rule: Rules, samples: Samples): Subject {
  let problems: string[];
  let stage = "Preparing it";
  try {
    const plan = prepare(rule, undefined, { version: 2 });
    problems = [...checkMarkers(plan)];
    if (!problems.length) {
      const engines = enginesFor(rule, samples.options, !!samples.async);
      stage = "Exporting it as JSON Schema, which tries it on null and undefined,";
      const checkSchema = schemaCheckFor(rule, samples.evaluateSchema ?? evaluateSchema);
      const checkOutput = outputCheckFor(rule, plan, samples.evaluateSchema ?? evaluateSchema);
      return { rule, samples, plan, engines, checkSchema, checkOutput };
    }
  } catch (thrown) {
    problems = [`${stage} throws ${describeThrown(thrown)}`];
  }
  throw failure(problems);
}

async function checkProbe(subject: Subject, probe: Probe): Promise<string[]> {
  const { rule, samples, plan, engines, checkSchema, checkOutput } = subject;
  const { value } = probe;
  const hasChanged = watch(value);
  const run = engines[0]![1];
  const result = await outcomeOf(() => run(value));
  const wasWrittenTo = hasChanged();
  const again = wasWrittenTo ? result : await outcomeOf(() => run(value));
  const trace = samples.async ? undefined : traceRun(rule, value, samples.options);
  if (wasWrittenTo) return trace?.ran && !probe.expected ? [] : [WRITTEN_TO];
  if (result.ok === undefined) return trace?.threw && !probe.expected ? [] : [describeOutcome(result)];

  const drift = differenceOf(again, result, value);
  if (drift) return [`a second run ${drift}; a rule must keep no state`];

  const problems = [
    ...checkExpected(result, probe, samples, plan),
    ...checkErrors([...(result.errors ?? []), ...(result.warnings ?? [])]),
  ];
  for (const [name, other] of engines.slice(1)) {
    const difference = differenceOf(await outcomeOf(() => other(value)), result, value);
    if (difference) problems.push(`${name} ${difference}`);
  }
  if (trace) problems.push(...checkTest(plan, probe));
  if (trace && !trace.readsContext) problems.push(...(await checkNested(rule, value, result, samples.options)));
  problems.push(...checkSchema(value, result));
  const conduct = trace && watchConduct(rule, value, samples.options);
  if (conduct) problems.push(...conduct.problems);
  if (result.ok) problems.push(...checkOutput(result.value, probe, conduct?.silentChanger));
  const items = Array.isArray(value) ? Array.from(value) : setItems(value);
  if (items) {
    problems.push(...(await checkIterator(rule, [...items], engines, samples.options)));
  }
  if (hasChanged()) problems.push(WRITTEN_TO);
  return problems;
}

/** A sample that one run would use up is read here, and each run gets a new iterator of its items. */
async function checkOneShot({ rule, samples, plan, engines }: Subject, probe: Probe): Promise<string[]> {
  const items = [...(probe.value as Iterable<unknown>)];
  const value = iteratorOf(items);
  const result = await outcomeOf(() => engines[0]![1](value));
  if (result.ok === undefined) return [describeOutcome(result)];
  return [
    ...checkExpected(result, { ...probe, value }, samples, plan),
    ...checkErrors([...(result.errors ?? []), ...(result.warnings ?? [])]),
    ...(await checkIterator(rule, items, engines, samples.options)),
  ];
}

const listOf = (labels: string[]): string =>
  labels.slice(0, 3).join(", ") + (labels.length > 3 ? ` and ${labels.length - 3} more` : "");

const failure = (problems: string[]): Error =>
  new Error(["The rule does not conform:", ...problems.map((problem) => ` - ${problem}`)].join("\n"));
