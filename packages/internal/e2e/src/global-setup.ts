import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type {} from "vitest";
import type { TestProject } from "vitest/node";
import { ROOT } from "../../scripts/src/workspace.js";
import { snapshot } from "./git.js";
import { createProject, tarballsIn } from "./project.js";
import { startRegistry } from "./registry.js";
import { run } from "./shell.js";

declare module "vitest" {
  interface ProvidedContext {
    /** A directory outside the checkout, which is removed at the end. */
    temp: string;
    /** A git repository that holds the checkout as it stands. */
    repository: string;
    /** The URL of a registry that stays empty. */
    emptyRegistry: string;
    /** A directory that holds every package's tarball. */
    tarballs: string;
    /** A project in which npm installed all of those. */
    installed: string;
  }
}

export default async function setUp(tests: TestProject): Promise<() => Promise<void>> {
  const temp = realpathSync(mkdtempSync(join(tmpdir(), "inv-e2e-")));
  const registry = await startRegistry(temp);
  const tearDown = async (): Promise<void> => {
    await registry.stop();
    rmSync(temp, { recursive: true, force: true });
  };
  try {
    const tarballs = join(temp, "tarballs");
    await run(ROOT, ["npm", "run", "--ignore-scripts", "tarballs", "--", "--out", tarballs]);
    const installed = createProject(temp, registry.url);
    await run(installed, ["npm", "install", ...tarballsIn(tarballs)]);
    tests.provide("temp", temp);
    tests.provide("repository", await snapshot(temp));
    tests.provide("emptyRegistry", registry.url);
    tests.provide("tarballs", tarballs);
    tests.provide("installed", installed);
  } catch (error) {
    await tearDown();
    throw error;
  }
  return tearDown;
}
