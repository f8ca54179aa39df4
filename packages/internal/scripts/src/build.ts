// Builds every package in one tsup run and one tsc run, which is some thirty times faster than a run for each.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildDeclarations } from "./build-declarations.js";
import { buildJavaScript } from "./build-javascript.js";
import { buildRootPackage } from "./build-root-package.js";
import { listPackages, ROOT } from "./workspace.js";

process.chdir(ROOT);
const packages = listPackages();
for (const directory of [".", ...packages.map(({ directory }) => directory)])
  rmSync(join(directory, "dist"), { recursive: true, force: true });
await buildJavaScript(packages);
buildDeclarations(packages);
buildRootPackage(packages);
