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

export function listPackages(): Package[] {
  const at = (directory: string, group?: Package["group"]): Package => {
    const shortName = basename(directory);
    return { name: `@inv/${shortName}`, shortName, group, directory };
  };
  const grouped = GROUPS.filter((group) => existsSync(join(ROOT, "packages", group))).flatMap((group) =>
    readdirSync(join(ROOT, "packages", group))
      .sort()
      .map((name) => at(`packages/${group}/${name}`, group))
      .filter(({ directory }) => existsSync(join(ROOT, directory, "src/index.ts"))),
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

/** The packages that a source file imports, types included. */
export const importsOf = (file: string): string[] =>
  ts
    .preProcessFile(read(file))
    .importedFiles.map(({ fileName }) => fileName)
    .filter((name) => !name.startsWith("."));
