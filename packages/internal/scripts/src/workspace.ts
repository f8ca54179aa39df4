import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));

export const GROUPS = ["validators", "combinators", "transforms", "reports", "tools"] as const;

/** A package that is published. */
export interface Package {
  /** As in `@inv/is-string`. */
  name: string;
  /** As in `is-string`. */
  shortName: string;
  group: (typeof GROUPS)[number] | undefined;
  /** From the root, with forward slashes. */
  directory: string;
}

export function listPackages(root = ROOT): Package[] {
  const at = (directory: string, group?: Package["group"]): Package => {
    const shortName = basename(directory);
    return { name: `@inv/${shortName}`, shortName, group, directory };
  };
  const grouped = GROUPS.filter((group) => existsSync(join(root, "packages", group))).flatMap((group) =>
    readdirSync(join(root, "packages", group))
      .sort()
      .map((name) => at(`packages/${group}/${name}`, group))
      .filter(({ directory }) => existsSync(join(root, directory, "src/index.ts"))),
  );
  return [at("packages/protocol"), at("packages/core"), ...grouped, at("packages/all")];
}

/** A package's source files, from the root, without its tests. */
export const sourcesOf = ({ directory }: Package): string[] =>
  readdirSync(join(ROOT, directory, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !/\.test(-d)?\.ts$/.test(file))
    .map((file) => `${directory}/src/${file.replaceAll("\\", "/")}`)
    .sort();

export const read = (file: string): string => readFileSync(join(ROOT, file), "utf8");

/** A package's manifest, as it stands. */
export const manifestOf = ({ directory }: Package): { version: string; dependencies?: Record<string, string> } =>
  JSON.parse(read(`${directory}/package.json`));

/** The name of the file that packing a package makes. */
export const tarballOf = (pkg: Package): string => `inv-${pkg.shortName}-${manifestOf(pkg).version}.tgz`;

/** The packages that a source file imports, types included. */
export const importsOf = (file: string): string[] =>
  ts
    .preProcessFile(read(file))
    .importedFiles.map(({ fileName }) => fileName)
    .filter((name) => !name.startsWith("."));

/** The compiler options that the published code is written under. */
export function baseOptions(): ts.CompilerOptions {
  const { config } = ts.parseConfigFileTextToJson("tsconfig.base.json", read("tsconfig.base.json"));
  return ts.parseJsonConfigFileContent(config, { ...ts.sys, readDirectory: () => [] }, ROOT).options;
}

/** The names of the packages that some packages need at run time, directly or not, themselves included. */
export function withDependencies(names: string[]): string[] {
  const packages = listPackages();
  const found = new Set(names);
  for (const name of found) {
    const pkg = packages.find((candidate) => candidate.name === name);
    if (!pkg) continue;
    for (const dependency of Object.keys(manifestOf(pkg).dependencies ?? {})) found.add(dependency);
  }
  return [...found].sort();
}

/** The packages that a package needs once it is built. The core has create-error built in. */
export const runTimeImportsOf = (pkg: Package): string[] =>
  [...new Set(sourcesOf(pkg).flatMap(importsOf))]
    .filter((name) => name !== "create-error" || pkg.shortName !== "core")
    .sort();
