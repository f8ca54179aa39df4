import { mkdirSync, mkdtempSync, realpathSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { listPackages, read, ROOT } from "../../scripts/src/workspace.js";

/**
 * Makes a temporary project that sees the built packages as a user's would, out of reach of the workspace's aliases
 * to the sources. It also has the dependencies of the recipes, the consumers and these tests. The caller removes it.
 */
export function createLinkedProject(): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "inv-linked-")));
  const links = new Map(listPackages().map(({ name, directory }) => [name, directory]));
  links.set("inv", ".").set("@types/node", "node_modules/@types/node");
  for (const directory of ["recipes", "conformance", "consumers"].map((name) => `packages/internal/${name}`)) {
    const { devDependencies } = JSON.parse(read(`${directory}/package.json`)) as { devDependencies: object };
    for (const name of Object.keys(devDependencies)) links.set(name, `${directory}/node_modules/${name}`);
  }
  for (const [name, target] of links) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, target)), link, "junction");
  }
  return project;
}
