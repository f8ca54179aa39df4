import { readFileSync } from "node:fs";

/** A message, and the index of its type among the names. */
export type NumberedMessage = [type: number, message: unknown];

interface Samples {
  readonly names: string[];
  readonly messages: NumberedMessage[];
  /** What the SDK's schemas make of each. */
  readonly outputs: unknown[];
}

let samples: Samples | undefined;

// They are written beforehand, so that no measured process loads another library to make them.
const read = (): Samples => (samples ??= JSON.parse(readFileSync(process.env.INV_MCP_SAMPLES!, "utf8")) as Samples);

export const mcpMessage = (index: number): unknown => read().messages[index];

export const mcpAnswer = (index: number): unknown => read().outputs[index];

/** The check of the workload, from one for each type of message by its name. */
export function mcpCheck(
  checkFor: (name: string) => (message: unknown) => unknown,
): (input: NumberedMessage) => unknown {
  const checks = read().names.map(checkFor);
  return ([type, message]) => checks[type]!(message);
}
