import type { WorkloadName } from "./workloads.js";

export interface Library {
  readonly title: string;
  readonly role: "ours" | "peer" | "baseline";
  /** For valid input it makes no result object, so it is measured against `validate` rather than `try`. */
  readonly isBare?: boolean;
}

/** By the name of each one's file in libraries/. */
export const LIBRARIES: Record<string, Library> = {
  "inv-compile": { title: "inv, compiled try", role: "ours" },
  "inv-compile-validate": { title: "inv, compiled validate", role: "ours" },
  arktype: { title: "arktype", role: "peer", isBare: true },
  ajv: { title: "ajv", role: "peer", isBare: true },
  typebox: { title: "typebox", role: "peer", isBare: true },
  sury: { title: "sury", role: "peer", isBare: true },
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
