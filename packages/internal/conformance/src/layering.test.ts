import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import {
  baseOptions,
  importsOf,
  listPackages,
  read,
  ROOT,
  sourcesOf,
  withDependencies,
  type Package,
} from "../../scripts/src/workspace.js";
import { createLinkedProject } from "./linked-project.js";

const packages = listPackages();
const manifestOf = ({ directory }: Package) => JSON.parse(read(`${directory}/package.json`));
const dependenciesOf = (pkg: Package): Record<string, string> => manifestOf(pkg).dependencies ?? {};

describe("dependencies", () => {
  test("no validator, combinator or transform needs the core, even through another package", () => {
    const rules = packages.filter(({ group }) => /^(validators|combinators|transforms)$/.test(group ?? ""));
    expect(rules.map(({ name }) => name)).toContain("@inv/is-string");
    expect(rules.map(({ name }) => name).filter((name) => withDependencies([name]).includes("@inv/core"))).toEqual([]);
  });

  test("the protocol has none, and the core has only the protocol", () => {
    expect(withDependencies(["@inv/protocol"])).toEqual(["@inv/protocol"]);
    expect(withDependencies(["@inv/core"])).toEqual(["@inv/core", "@inv/protocol"]);
  });

  test("no package has one from outside", () => {
    const outside = packages.flatMap((pkg) =>
      Object.keys(dependenciesOf(pkg))
        .filter((name) => !name.startsWith("@inv/"))
        .map((name) => `${pkg.name} needs ${name}`),
    );
    expect(outside).toEqual([]);
  });

  test("a manifest lists exactly what its sources import", () => {
    for (const pkg of packages)
      expect(new Set(Object.keys(dependenciesOf(pkg))), pkg.name).toEqual(
        new Set(
          sourcesOf(pkg)
            .flatMap(importsOf)
            .filter((name) => name !== "create-error"),
        ),
      );
  });

  test("ranges are carets, and there are no peers", () => {
    for (const pkg of packages) {
      for (const range of Object.values(dependenciesOf(pkg))) expect(range, pkg.name).toMatch(/^(workspace:\^$|\^\d)/);
      expect(manifestOf(pkg), pkg.name).not.toHaveProperty("peerDependencies");
    }
  });

  test("no package needs itself, even for types", () => {
    const cyclic = packages.filter((pkg) => withDependencies(Object.keys(dependenciesOf(pkg))).includes(pkg.name));
    expect(cyclic).toEqual([]);
  });
});

describe("run-time code", () => {
  const sources = packages.flatMap(sourcesOf).filter((file) => !file.endsWith(".d.ts"));

  test("imports nothing from Node", () => {
    expect(sources.filter((file) => importsOf(file).some((name) => isBuiltin(name)))).toEqual([]);
  });

  test("has no import cycle", () => {
    // Imports of types are gone at run time, so types may refer to each other freely.
    const runTimeImport = (node: ts.Node): ts.Expression | undefined => {
      if (ts.isImportDeclaration(node) && !node.importClause?.isTypeOnly) return node.moduleSpecifier;
      return ts.isExportDeclaration(node) && !node.isTypeOnly ? node.moduleSpecifier : undefined;
    };
    const neighboursOf = (file: string): string[] =>
      ts
        .createSourceFile(file, read(file), ts.ScriptTarget.Latest)
        .statements.map((node) => (runTimeImport(node) as ts.StringLiteral | undefined)?.text ?? "")
        .filter((specifier) => specifier.startsWith("."))
        .map((specifier) => posix.join(posix.dirname(file), specifier.replace(/\.js$/, ".ts")));
    expect(neighboursOf("packages/core/src/index.ts")).toContain("packages/core/src/entry-points/validate-value.ts");

    const cycles: string[] = [];
    const seen = new Set<string>();
    const visit = (file: string, trail: string[]): void => {
      if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" -> "));
      if (seen.has(file)) return;
      seen.add(file);
      for (const next of neighboursOf(file)) visit(next, [...trail, file]);
    };
    for (const file of sources) visit(file, []);
    expect(cycles).toEqual([]);
  });
});

describe("@inv/all", () => {
  const parts = packages
    .map(({ name }) => name)
    .filter((name) => !["@inv/all", "@inv/testing", "@inv/locales"].includes(name));

  test("depends on every package but testing and the locales", () => {
    expect(Object.keys(dependenciesOf(packages.at(-1)!)).sort()).toEqual([...parts].sort());
  });

  test("exports every value of theirs but new ones for engines, and no other", ({ onTestFinished }) => {
    const cwd = createLinkedProject();
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const program = `
      import * as all from "@inv/all";
      const parts = await Promise.all(${JSON.stringify(parts)}.map((name) => import(name)));
      const entries = parts.flatMap((part, index) => Object.entries(part).filter(([key]) => index > 1 || key in all));
      const lost = entries.filter(([key, value]) => all[key] !== value).map(([key]) => key);
      const extra = Object.keys(all).filter((key) => !parts.some((part) => key in part));
      console.log(JSON.stringify({ lost, extra, isString: "isString" in all, default: entries.some(([key]) => key === "default") }));`;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd, encoding: "utf8" });
    expect(JSON.parse(output)).toEqual({ lost: [], extra: [], isString: true, default: false });
  });

  test("marks the names for engines as deprecated, and points to their own packages", () => {
    const declarations = read("packages/all/dist/index.d.ts");
    expect(declarations).toMatch(/@deprecated Import it from `@inv\/core`. \*\/\s+openScope,/);
    expect(declarations).toMatch(/@deprecated Import it from `@inv\/protocol`. \*\/\s+runInOrder,/);
    expect(declarations).not.toMatch(/\*\/\s+(validateValue|defineValidator),/);
    expect(declarations).not.toContain("listStep");
  });

  test("loses no type to a clash", () => {
    const paths = Object.fromEntries(
      packages.map(({ name, directory }) => [name, [join(ROOT, directory, "dist/index.d.ts")]]),
    );
    const program = ts.createProgram(Object.values(paths).flat(), { ...baseOptions(), paths, noLib: true });
    const checker = program.getTypeChecker();
    const exportsOf = (name: string): [string, ts.Symbol][] =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(paths[name]![0]!)!)!)
        .map((symbol) => [
          symbol.name,
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        ]);
    const all = new Map(exportsOf("@inv/all"));
    expect([...all.keys()]).toContain("Infer");
    const lost = parts.flatMap((part) =>
      exportsOf(part).flatMap(([name, symbol]) =>
        all.get(name) === symbol || (parts.indexOf(part) < 2 && !all.has(name)) ? [] : `${name} of ${part}`,
      ),
    );
    expect(lost).toEqual([]);
  });
});
