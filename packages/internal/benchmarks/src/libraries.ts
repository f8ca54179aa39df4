import type { WorkloadName } from "./workloads.js";

export interface Library {
  readonly title: string;
  readonly role: "ours" | "compiling peer" | "plain peer" | "baseline";
}

/** By the name of each one's file in libraries/. */
export const LIBRARIES: Record<string, Library> = {
  "inv-compile": { title: "inv, compile", role: "ours" },
  arktype: { title: "arktype", role: "compiling peer" },
  ajv: { title: "ajv", role: "compiling peer" },
  typebox: { title: "typebox", role: "compiling peer" },
  sury: { title: "sury", role: "compiling peer" },
  "zod-compile": { title: "zod, z.compile", role: "compiling peer" },
  "hand-written": { title: "hand-written", role: "baseline" },
  inv: { title: "inv, no generated code", role: "ours" },
  valibot: { title: "valibot", role: "plain peer" },
  "zod-jitless": { title: "zod, jitless", role: "plain peer" },
  validatem: { title: "@validatem/core", role: "plain peer" },
  ow: { title: "ow", role: "plain peer" },
};

/** Nanoseconds a call, by library and workload. */
export type Speed = Record<string, Partial<Record<WorkloadName, number>>>;
