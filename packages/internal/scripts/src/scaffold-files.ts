import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A request that the scaffold turns down. Its message is for the user. */
export class Refusal extends Error {}

export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Refusal(message);
}

/** Writes a package into a directory that is new or empty, so that nothing is overwritten. */
export function writePackage(directory: string, files: Record<string, string | Uint8Array>): void {
  const isFree =
    !existsSync(directory) ||
    (statSync(directory).isDirectory() && readdirSync(directory).every((it) => it === ".git"));
  demand(isFree, `${directory} exists and is not an empty directory.`);
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, file)), { recursive: true });
    writeFileSync(join(directory, file), content);
  }
}
