import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { listPackages, type Package } from "../../scripts/src/workspace.js";

/** Where one package comes from. Each is the root of a built checkout. */
export interface Origin {
  readonly checkout: string;
  /** Gives the package a copy of its own of that checkout's protocol, as a lockfile may. */
  readonly protocol?: string;
}

function install(checkout: string, { name, directory }: Package, project: string): string {
  const target = join(project, "node_modules", name);
  for (const part of ["package.json", "dist"])
    cpSync(join(checkout, directory, part), join(target, part), { recursive: true });
  return target;
}

function link(target: string, name: string, project: string): void {
  const path = join(project, "node_modules", name);
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, "junction");
}

/**
 * Makes a project that has each package of `current` from the checkout that `originOf` names, or not at all if that
 * checkout lacks it. The outside packages that examples import are those of `release`.
 */
export function createMixedProject(
  parent: string,
  { release, current }: { release: string; current: string },
  originOf: (pkg: Package) => Origin,
): string {
  const project = mkdtempSync(join(parent, "mixed-"));
  const [protocol] = listPackages(current);
  for (const pkg of listPackages(current)) {
    const origin = originOf(pkg);
    const own = listPackages(origin.checkout).find(({ name }) => name === pkg.name);
    if (!own) continue;
    const installed = install(origin.checkout, own, project);
    if (origin.protocol) install(origin.protocol, protocol!, installed);
    if (pkg.shortName === "all") link(origin.checkout, "inv", project);
  }
  for (const name of ["@types/node", "create-error"]) link(join(release, "node_modules", name), name, project);
  for (const directory of ["recipes", "conformance"].map((name) => join(release, "packages/internal", name))) {
    const { devDependencies } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8")) as {
      devDependencies: object;
    };
    for (const name of Object.keys(devDependencies)) link(join(directory, "node_modules", name), name, project);
  }
  return project;
}
