import { writeFileSync } from "node:fs";
import * as sdk from "@modelcontextprotocol/sdk/types.js";
import type { ZodType } from "zod";
import { MESSAGES, type MessageName } from "../../mcp/src/rules.js";
import { randomFrom } from "../../conformance/src/random-values.js";
import { sampleMessage } from "../../mcp/src/samples.js";
import { INPUT_COUNT } from "./workloads.js";

/** Writes seeded messages of every type in turn, and names the file for the processes that start afterwards. */
export function writeMcpSamples(file: string): void {
  const names = Object.keys(MESSAGES) as MessageName[];
  const random = randomFrom(1);
  const messages = Array.from({ length: INPUT_COUNT }, (_, index) => {
    const type = index % names.length;
    return [type, sampleMessage(names[type]!, random)] as const;
  });
  const outputs = messages.map(([type, message]) => (sdk[`${names[type]!}Schema`] as ZodType).parse(message));
  writeFileSync(file, JSON.stringify({ names, messages, outputs }));
  process.env.INV_MCP_SAMPLES = file;
}
