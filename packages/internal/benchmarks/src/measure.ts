// Holds one library in a process of its own. It names its workloads, then times a batch of whichever it is asked for.
import { deepStrictEqual } from "node:assert";
import { INPUT_COUNT, WORKLOADS, type Checks, type Workload, type WorkloadName } from "./workloads.js";

const WARM_UP_MS = 150;
const BATCH_MS = 2;

const library = process.argv[2];
const { checks } = (await import(new URL(`libraries/${library}.js`, import.meta.url).href)) as { checks: Checks };
const asParsed = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

const cases = (Object.keys(checks) as WorkloadName[]).map((name) => {
  const workload: Workload = WORKLOADS[name];
  const check = checks[name] as (input: unknown) => unknown;
  const inputs = Array.from({ length: INPUT_COUNT }, (_, index) => asParsed(workload.input(index)));
  const verify = async (): Promise<void> => {
    for (const [index, input] of inputs.entries()) {
      const answer = (workload.answer ?? workload.input)(index);
      deepStrictEqual(asParsed(await check(input)), answer, `${library} gave a wrong answer on ${name}`);
      deepStrictEqual(input, workload.input(index), `${library} changed its input on ${name}`);
    }
  };
  return { name, check, inputs, verify, isAsync: workload.isAsync };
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

async function timeAsync({ check, inputs }: (typeof cases)[number], calls: number): Promise<number> {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    if ((await check(inputs[cursor++ & (INPUT_COUNT - 1)])) === undefined) throw new Error("A check gave no answer");
  }
  return ((performance.now() - start) * 1e6) / calls;
}

// Everything runs before anything is timed, so that no workload has the library to itself.
for (const each of cases) await each.verify();

const batchSizes = new Map<WorkloadName, number>();
const callsFor = (nanoseconds: number): number => Math.ceil((BATCH_MS * 1e6) / nanoseconds);

process.on("message", async (name: WorkloadName) => {
  const each = cases.find((candidate) => candidate.name === name)!;
  const timer = each.isAsync ? timeAsync : time;
  // An untimed batch refills the caches that the other libraries used in between; the first one also warms V8 up.
  const end = performance.now() + (batchSizes.has(name) ? 0 : ((WORKLOADS[name] as Workload).warmUpMs ?? WARM_UP_MS));
  do batchSizes.set(name, callsFor(await timer(each, batchSizes.get(name) ?? 1)));
  while (performance.now() < end);
  process.send!(await timer(each, batchSizes.get(name)!));
});
process.send!(cases.map(({ name }) => name));
