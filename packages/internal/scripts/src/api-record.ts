import { join } from "node:path";
import ts from "typescript";
import { codesIn } from "./api-codes.js";
import { exportNames, publicDeclarations } from "./api-declarations.js";
import { baseOptions, ROOT, sourcesOf, type Package } from "./workspace.js";

/** Describes each built package's public API as text, by the package's short name. */
export function describeApi(packages: Package[]): Map<string, string> {
  const entryOf = ({ directory }: Package): string => join(ROOT, directory, "dist/index.d.ts");
  const filesOf = (pkg: Package): string[] => sourcesOf(pkg).map((file) => join(ROOT, file));
  const paths = Object.fromEntries(packages.map((pkg) => [pkg.name, [entryOf(pkg)]]));
  const built = ts.createProgram(packages.map(entryOf), { ...baseOptions(), paths });
  const sources = ts.createProgram(packages.flatMap(filesOf), baseOptions());

  const section = (title: string, lines: string[]): string =>
    lines.length ? `\n## ${title}\n${lines.join("\n")}\n` : "";
  const describe = (pkg: Package): string => {
    const entry = built.getSourceFile(entryOf(pkg));
    if (!entry) throw new Error(`${pkg.name} is not built; run "npm run build"`);
    const files = filesOf(pkg).map((file) => sources.getSourceFile(file)!);
    return [
      `# ${pkg.name}\n`,
      section("Exports", exportNames(entry, built.getTypeChecker())),
      section("Codes", codesIn(files, sources.getTypeChecker())),
      section("Declarations", publicDeclarations(entry, built.getTypeChecker())),
    ].join("");
  };
  return new Map(packages.map((pkg) => [pkg.shortName, describe(pkg)]));
}
