import type { Meta } from "@inv/protocol";

/** Text is taken too, but a client that can send a number should. */
export const READS_NUMBER: Meta = {
  types: ["string", "number"],
  reads: { type: "number" },
  output: { type: "number" },
};
