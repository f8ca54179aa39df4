import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { ROOT } from "../../scripts/src/workspace.js";

/** The environment of a user's shell, without what npm, pnpm and vitest added to this process. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_(registry|cafile|.*proxy)$)|VITEST|(INIT_CWD|NODE_PATH|NODE_ENV|FORCE_COLOR|TEST)$)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((entry) => !entry.includes("node_modules"))
    .join(delimiter),
  NO_COLOR: "1",
};

export const PNPM = join(ROOT, "packages/internal/scripts/node_modules/.bin/pnpm");

/** The path of a program that is too large for the workspace's install. */
export function tool(path: string): string {
  const file = join(ROOT, "packages/internal/e2e/tools/node_modules", path);
  if (!existsSync(file)) throw new Error(`${file} is missing; run "npm ci --prefix packages/internal/e2e/tools"`);
  return file;
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export async function attempt(cwd: string, [command, ...args]: string[], env = USER_ENV): Promise<Outcome> {
  const child = spawn(command!, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"], timeout: 840_000 });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: child.exitCode, stdout, stderr };
}

/** Gives what a command printed, or throws with all of its output if it fails. */
export async function run(cwd: string, command: string[], env = USER_ENV): Promise<string> {
  const { status, stdout, stderr } = await attempt(cwd, command, env);
  if (status !== 0) throw new Error(`"${command.join(" ")}" exited with ${status} in ${cwd}\n${stdout}\n${stderr}`);
  return stdout;
}
