// Measures one library, in a process of its own, and prints nanoseconds a call for each workload as JSON.
import { deepStrictEqual } from "node:assert";
import { INPUT_COUNT, WORKLOADS, type Checks, type Workload, type WorkloadName } from "./workloads.js";

const WARM_UP_MS = 150;
const BATCH_MS = 5;
const BATCHES = 30;

const [library, ...only] = process.argv.slice(2);
const { checks } = (await import(new URL(`libraries/${library}.js`, import.meta.url).href)) as { checks: Checks };
const asParsed = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

const cases = (Object.keys(checks) as WorkloadName[]).map((name) => {
  const workload: Workload = WORKLOADS[name];
  const check = checks[name] as (input: unknown) => unknown;
  const inputs = Array.from({ length: INPUT_COUNT }, (_, index) => asParsed(workload.input(index)));
  const verify = (): void =>
    inputs.forEach((input, index) => {
      const answer = (workload.answer ?? workload.input)(index);
      deepStrictEqual(asParsed(check(input)), answer, `${library} gave a wrong answer on ${name}`);
      deepStrictEqual(input, workload.input(index), `${library} changed its input on ${name}`);
    });
  return { name, check, inputs, verify };
});

let cursor = 0;

/** Nanoseconds a call. All workloads share this one call site, so V8 cannot fold a check into the loop. */
function time({ check, inputs }: (typeof cases)[number], calls: number): number {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    if (check(inputs[cursor++ & (INPUT_COUNT - 1)]) === undefined) throw new Error("A check gave no answer");
  }
  return ((performance.now() - start) * 1e6) / calls;
}

// Everything runs before anything is timed, so that no workload has the library to itself.
for (const each of cases) each.verify();

const results: Partial<Record<WorkloadName, number>> = {};
for (const each of cases.filter(({ name }) => !only.length || only.includes(name))) {
  let calls = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    calls = Math.ceil((BATCH_MS * 1e6) / time(each, calls));
  }
  // Other work on the machine only ever adds time, so the quicker batches are the truer ones.
  const times = Array.from({ length: BATCHES }, () => time(each, calls)).sort((a, b) => a - b);
  results[each.name] = times[Math.floor(BATCHES / 4)]!;
}
console.log(JSON.stringify(results));
