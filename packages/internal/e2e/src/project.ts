import { cpSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT } from "../../scripts/src/workspace.js";
import { run } from "./shell.js";

/**
 * Makes a project with no dependencies, which holds a copy of `programs/`. Its `@inv` scope points at a registry of
 * the test's own, so that a missing package is never looked for anywhere else.
 */
export function createProject(parent: string, registryUrl: string): string {
  const project = mkdtempSync(join(parent, "project-"));
  writeFileSync(join(project, "package.json"), JSON.stringify({ name: "app", private: true, type: "module" }));
  writeFileSync(join(project, ".npmrc"), `@inv:registry=${registryUrl}\naudit=false\n`);
  cpSync(join(ROOT, "packages/internal/e2e/programs"), project, { recursive: true });
  return project;
}

export const tarballsIn = (directory: string): string[] =>
  readdirSync(directory).flatMap((file) => (file.endsWith(".tgz") ? join(directory, file) : []));

/** Where npm put each package, from the project's `node_modules`. */
export async function installedIn(project: string): Promise<string[]> {
  const [, ...paths] = (await run(project, ["npm", "ls", "--all", "--parseable"])).trim().split("\n");
  return paths.map((path) => relative(join(project, "node_modules"), path)).sort();
}
