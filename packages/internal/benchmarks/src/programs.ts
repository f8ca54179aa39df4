import { execFileSync, fork, type ChildProcess } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { writeMcpSamples } from "./write-mcp-samples.js";

const HERE = fileURLToPath(new URL("..", import.meta.url));

/** Measured code runs as plain JavaScript against the built packages, with no loader in the process. */
export async function buildPrograms(): Promise<void> {
  const libraries = readdirSync(join(HERE, "src/libraries")).map((file) => `libraries/${file}`);
  await build({
    entryPoints: ["measure.ts", "measure-growth.ts", "measure-limits.ts", ...libraries].map((file) =>
      join(HERE, "src", file),
    ),
    outdir: join(HERE, "dist"),
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    tsconfigRaw: {},
  });
  writeMcpSamples(join(HERE, "dist/mcp-samples.json"));
}

export const startProgram = (file: string, ...args: string[]): ChildProcess =>
  fork(join(HERE, "dist", file), args, { execArgv: [] });

/** Runs Node in a new process, and parses what it prints. */
export const runNode = <T>(...args: string[]): T =>
  JSON.parse(
    execFileSync(process.execPath, args, { cwd: HERE, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }),
  ) as T;
