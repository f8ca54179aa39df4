import type { ChildProcess } from "node:child_process";
import { LIBRARIES, type Speed } from "./libraries.js";
import { startProgram } from "./programs.js";
import { WORKLOADS, type WorkloadName } from "./workloads.js";

const BATCHES = 80;

function reply<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${child.spawnargs.at(-1)} stopped`));
    child.once("exit", fail).once("message", (message) => {
      child.off("exit", fail);
      resolve(message as T);
    });
  });
}

/**
 * The libraries' processes take turns a few milliseconds at a time, so that a slow spell of the machine falls on all
 * alike. Such spells only ever add time, so a round's figure is the tenth percentile of its batches.
 */
async function measureRound(libraries: string[], workloads: string[], speed: Speed): Promise<void> {
  const children: ChildProcess[] = [];
  const cases: { library: string; child: ChildProcess; name: WorkloadName; times: number[] }[] = [];
  try {
    for (const library of libraries) {
      const child = startProgram("measure.js", library);
      children.push(child);
      const names = (await reply<WorkloadName[]>(child)).filter((name) => workloads.includes(name));
      cases.push(...names.map((name) => ({ library, child, name, times: [] })));
    }
    cases.sort((a, b) => workloads.indexOf(a.name) - workloads.indexOf(b.name));
    for (let batch = 0; batch < BATCHES; batch++) {
      for (const { child, name, times } of cases) {
        child.send(name);
        times.push(await reply<number>(child));
      }
    }
  } finally {
    for (const child of children) child.kill();
  }
  for (const { library, name, times } of cases) {
    const best = speed[library]!;
    best[name] = Math.min(best[name] ?? Infinity, times.sort((a, b) => a - b)[BATCHES / 10]!);
  }
}

/** Each round has new processes, since V8 does not optimize the same way twice. A library keeps its best round. */
export async function measureSpeed(
  rounds: number,
  libraries = Object.keys(LIBRARIES),
  workloads = Object.keys(WORKLOADS),
): Promise<Speed> {
  const speed: Speed = Object.fromEntries(libraries.map((library) => [library, {}]));
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    await measureRound(libraries, workloads, speed);
  }
  return speed;
}
