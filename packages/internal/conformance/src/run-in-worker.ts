import { once } from "node:events";
import { text } from "node:stream/consumers";
import { Worker } from "node:worker_threads";

export interface Run {
  stdout: string;
  stderr: string;
  exitCode: number;
}

/**
 * Runs a program to its end, and rejects with what it throws. A thread has globals, modules and an environment of its
 * own, as a process would, and starts sooner.
 */
export async function runInWorker(file: string, signal: AbortSignal): Promise<Run> {
  const worker = new Worker(file, { stdout: true, stderr: true, env: {}, execArgv: [] });
  try {
    const [stdout, stderr, [exitCode]] = await Promise.all([
      text(worker.stdout),
      text(worker.stderr),
      once(worker, "exit", { signal }),
    ]);
    return { stdout, stderr, exitCode: exitCode as number };
  } finally {
    await worker.terminate();
  }
}
