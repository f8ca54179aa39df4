import type { WorkloadName } from "./workloads.js";

export interface Library {
  readonly title: string;
  readonly role: "ours" | "peer" | "baseline";
}

/** By the name of each one's file in libraries/. */
export const LIBRARIES: Record<string, Library> = {
  "inv-compile": { title: "inv, compile", role: "ours" },
  arktype: { title: "arktype", role: "peer" },
  ajv: { title: "ajv", role: "peer" },
  typebox: { title: "typebox", role: "peer" },
  sury: { title: "sury", role: "peer" },
  "zod-compile": { title: "zod, z.compile", role: "peer" },
  "hand-written": { title: "hand-written", role: "baseline" },
  inv: { title: "inv, no generated code", role: "ours" },
  "inv-unprepared": { title: "inv, tryValidate", role: "ours" },
  valibot: { title: "valibot", role: "peer" },
  zod: { title: "zod", role: "peer" },
  "zod-jitless": { title: "zod, jitless", role: "peer" },
  validatem: { title: "@validatem/core", role: "peer" },
  ow: { title: "ow", role: "peer" },
};

/** Nanoseconds a call, by library and workload. */
export type Speed = Record<string, Partial<Record<WorkloadName, number>>>;
